// Builds the package when npm installs it from its source.
//
// For `npm install -g` of a git URL, npm prepares its clone by a second install that inherits the global flag. That one
// fetches none of the build's tools, and it puts a link to the clone in place of the folder that the first is filling.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const LOCAL = ['--global=false', '--location=project'];
const { name, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// What npm prints goes to standard error, since `npm pack` prints the tarball's name on standard output.
const npm = (words, output = 2) =>
  execFileSync('npm', words, { encoding: 'utf8', stdio: ['ignore', output, 2], shell: process.platform === 'win32' });

/** Adds the dependencies that went with the replaced folder. The first install may still be unpacking others, so nothing is removed. */
function restoreDependencies(target) {
  const stage = mkdtempSync(join(tmpdir(), `${name}-`));
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ dependencies }));
  npm(['install', '--ignore-scripts', '--no-bin-links', '--prefix', stage, ...LOCAL]);
  const filter = (path) => basename(path) !== '.package-lock.json';
  cpSync(join(stage, 'node_modules'), join(target, 'node_modules'), { recursive: true, force: false, filter });
  rmSync(stage, { recursive: true });
}

const isGlobal = process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';
// npm sets this variable for the second install alone. The first runs this script again afterwards, which builds.
if (isGlobal && process.env._PACOTE_NO_PREPARE_) {
  const target = join(npm(['root', '--global'], 'pipe').trim(), name);
  unlinkSync(target);
  mkdirSync(target);
  npm(['ci', '--include=dev', '--ignore-scripts', '--prefix', '.', ...LOCAL]);
  restoreDependencies(target);
} else {
  npm(['run', 'build', ...LOCAL]);
}
