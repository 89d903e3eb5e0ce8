import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAIN } from '../test/support/bot-process.js';
import { quantile } from './report.js';

export interface Invocation {
  readonly command: readonly [string, ...string[]];
  readonly input?: string;
}

export interface Measurement {
  readonly seconds: number;
  /** Known where GNU time is installed. */
  readonly peakMegabytes: number | undefined;
  readonly bytes: number;
  readonly digest: string;
  /** The first 64 kB of the output. */
  readonly start: string;
}

const GNU_TIME = '/usr/bin/time';
// Debian's SymPy belongs to the system's Python, which may not be the first on the path.
const PYTHONS = ['/usr/bin/python3', 'python3'];

export const pellbot = (line: string, flags = ['--csv']): Invocation => ({
  command: [process.execPath, MAIN, ...flags, line],
});

const LEAST_IN_GP = 'least(d) = my(u = quadunit(4*d)); if(norm(u) < 0, u^2, u);';
// PARI is fastest with a small stack that may grow.
export const gp = (script: string): Invocation => ({
  command: ['gp', '-q', '-f', '-s', '32M', '--default', 'parisizemax=2G'],
  input: `${LEAST_IN_GP}\n${script}\n`,
});

export const pariPell = (d: string): Invocation => gp(`u = least(${d}); print("x,y"); print(real(u), ",", imag(u))`);
export const pariTable = (to: number): Invocation =>
  gp(`print("d,x,y"); for(d = 2, ${to}, if(!issquare(d), u = least(d); print(Str(d, ",", real(u), ",", imag(u)))))`);

export const hasPari = (): boolean => spawnSync('gp', ['--version-short']).status === 0;

export function sympyPell(d: string): Invocation | undefined {
  const python = PYTHONS.find((name) => spawnSync(name, ['-c', 'import sympy']).status === 0);
  const script = [
    'import sys',
    'from sympy.solvers.diophantine.diophantine import diop_DN',
    'getattr(sys, "set_int_max_str_digits", lambda _: None)(0)',
    `print("x,y"); print(*diop_DN(${d}, 1)[0], sep=",")`,
  ].join('\n');
  return python ? { command: [python, '-c', script] } : undefined;
}

/** A whole process, from its start to its last digit in a file: the median time and the highest memory of some runs. */
export function measure({ command, input }: Invocation, runs: number): Measurement {
  const folder = mkdtempSync(join(tmpdir(), 'pellbot-bench-'));
  const [outputPath, memoryPath] = [join(folder, 'output'), join(folder, 'memory')];
  const [program = '', ...args] = existsSync(GNU_TIME) ? [GNU_TIME, '-f', '%M', '-o', memoryPath, ...command] : command;
  const results = Array.from({ length: runs }, () => {
    const output = openSync(outputPath, 'w');
    const start = performance.now();
    const { status, stderr } = spawnSync(program, args, {
      cwd: folder,
      input,
      // A slow machine should give a slow figure, not end the benchmark.
      env: { PATH: process.env.PATH, TIME_LIMIT_MS: '120000' },
      stdio: ['pipe', output, 'pipe'],
    });
    const seconds = (performance.now() - start) / 1000;
    closeSync(output);
    if (status !== 0) throw new Error(`${command[0]} failed: ${stderr}`);
    return { seconds, megabytes: existsSync(memoryPath) ? Number(readFileSync(memoryPath, 'utf8')) / 1024 : 0 };
  });
  const written = readFileSync(outputPath);
  rmSync(folder, { recursive: true });
  return {
    seconds: quantile(
      results.map(({ seconds }) => seconds),
      0.5,
    ),
    peakMegabytes: Math.max(...results.map(({ megabytes }) => megabytes)) || undefined,
    bytes: written.length,
    start: written.subarray(0, 2 ** 16).toString(),
    digest: createHash('sha256').update(written).digest('hex'),
  };
}
