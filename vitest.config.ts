import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

/** These start the built program. */
const PROCESSES = ['test/discord/bot.slow.test.ts', 'test/terminal/*.test.ts', 'test/library/types.test.ts'];
/** These go through thousands of cases. */
const SWEEPS = ['test/**/fuzz.test.ts', 'test/**/*.slow.test.ts'];
/** It installs from the registry, so only .ci/run includes it. */
const DOCKERFILE = 'test/dockerfile.test.ts';

/** `npm test` has just built the program, which Node runs far quicker than it runs the source through Vitest. */
const usesBuild = process.env.npm_lifecycle_event === 'test';
const BUILT = { find: /^(?:\.\.\/)+((?:src|commands)\/.*\.js)$/, replacement: `${resolve('dist')}/$1` };

const computing = { isolate: false, setupFiles: ['test/support/background.ts'] };

export default defineConfig({
  test: {
    globalSetup: ['src/kernels/compile.mjs'],
    setupFiles: ['test/support/setup.ts'],
    alias: usesBuild ? [BUILT] : [],
    server: { deps: { external: [/\/dist\//] } },
    // These only catch a hang. No test asserts a speed.
    testTimeout: 240_000,
    hookTimeout: 60_000,
    // The tests of processes mostly wait.
    maxWorkers: availableParallelism() + 1,
    coverage: { include: ['src/**', 'commands/**'], exclude: ['src/kernels/**'] },
    projects: [
      { extends: true, test: { name: 'processes', include: PROCESSES } },
      { extends: true, test: { ...computing, name: 'sweeps', include: SWEEPS, exclude: PROCESSES } },
      {
        extends: true,
        test: {
          ...computing,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [...PROCESSES, ...SWEEPS, DOCKERFILE],
        },
      },
      { extends: true, test: { name: 'dockerfile', include: [DOCKERFILE] } },
    ],
  },
});
