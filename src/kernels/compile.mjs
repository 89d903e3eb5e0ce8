// Compiles the kernels to WebAssembly and writes their bytes as the module that package.json names "#kernels". The solver
// then needs no file system, and the same import serves the source, the build and the bundled worker.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = dirname(fileURLToPath(import.meta.url));
const OUTPUT = join(FOLDER, '../../dist/kernels.js');
const ENTRIES = {
  sieve: 'sieve/index.ts',
  bitMatrix: 'bit-matrix.ts',
  residues: 'residues.ts',
  squares: 'squares.ts',
  primeCount: 'prime-count.ts',
  power: 'power.ts',
};
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--use', 'abort=', '--outFile', 'kernel.wasm'];

function sourceStamp() {
  const sources = readdirSync(FOLDER, { recursive: true }).filter((name) => /\.(ts|mjs)$/.test(name));
  const hash = createHash('sha256');
  for (const name of [...sources.sort(), '../../package.json']) hash.update(readFileSync(join(FOLDER, name)));
  return `// Compiled from src/kernels, ${hash.digest('hex')}`;
}

async function compiled(entry) {
  const { main } = await import('assemblyscript/asc');
  let bytes;
  const writeFile = (_name, contents) => {
    bytes = contents;
  };
  const { error } = await main([entry, '--baseDir', FOLDER, ...FLAGS], { stderr: process.stderr, writeFile });
  if (error) throw error;
  return bytes;
}

/** Does nothing where the output is current. Vitest calls it before the tests. */
export default async function compileKernels() {
  const stamp = sourceStamp();
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(stamp)) return;
  const lines = [stamp];
  for (const [name, entry] of Object.entries(ENTRIES))
    lines.push(`export const ${name} = '${Buffer.from(await compiled(entry)).toString('base64')}';`);
  mkdirSync(dirname(OUTPUT), { recursive: true });
  writeFileSync(OUTPUT, `${lines.join('\n')}\n`);
}

if (basename(process.argv[1]) === 'compile.mjs') await compileKernels();
