import { defineConfig } from 'vitest/config';

/** These need the build, start processes, or sweep through thousands of cases. */
const SLOW = [
  'test/discord/{answers,faults,process}.test.ts',
  'test/terminal/*.test.ts',
  'test/library/types.test.ts',
  'test/**/fuzz.test.ts',
  'test/**/*.slow.test.ts',
];

/** It installs from the registry, so only .ci/run includes it. */
const DOCKERFILE = 'test/dockerfile.test.ts';

export default defineConfig({
  test: {
    globalSetup: ['src/kernels/compile.mjs'],
    setupFiles: ['test/support/setup.ts'],
    // These only catch a hang. No test asserts a speed.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
    coverage: { include: ['src/**', 'commands/**'], exclude: ['src/kernels/**'] },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: [...SLOW, DOCKERFILE], isolate: false },
      },
      // One at a time, since some race the bot's own timers.
      { extends: true, test: { name: 'slow', include: SLOW, fileParallelism: false, sequence: { groupOrder: 1 } } },
      { extends: true, test: { name: 'dockerfile', include: [DOCKERFILE] } },
    ],
  },
});
