import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';

/** From the bottom up. A file may import from its own entry and from earlier rows, never from beside it in its row. */
const LAYERS = [
  ['src/kernels/'],
  ['src/errors.ts', 'src/limits.ts', 'src/encoding.ts'],
  ['src/solver/control.ts', 'src/solver/groups.ts', 'src/solver/lazy.ts', 'src/solver/range.ts'],
  ['src/solver/kernels.ts'],
  ['src/solver/decimal/', 'src/solver/integers/'],
  ['src/solver/forms/', 'src/solver/polynomials/', 'src/solver/lattices/'],
  ['src/solver/reals/interval.ts'],
  ['src/solver/reals/elementary.ts'],
  ['src/solver/reals/circular.ts'],
  ['src/solver/primality/'],
  ['src/solver/proof/assumptions.ts'],
  ['src/solver/factoring/'],
  ['src/solver/modular/', 'src/solver/reals/', 'src/solver/recurrences/', 'src/solver/summation/'],
  ['src/solver/fractions/', 'src/solver/properties/'],
  ['src/solver/curves/'],
  ['src/solver/class-group/', 'src/solver/elliptic/'],
  ['src/solver/pell/', 'src/solver/squares/'],
  ['src/solver/conics/'],
  ['src/solver/diophantine/model/'],
  ['src/solver/proof/', 'src/solver/diophantine/search/'],
  ['src/solver/diophantine/methods/'],
  ['src/solver/diophantine/driver/'],
  ['src/syntax/place.ts', 'src/syntax/scripts.ts', 'src/syntax/spelling.ts'],
  ['src/syntax/vocabulary/'],
  ['src/syntax/lexer/'],
  ['src/syntax/expression/'],
  ['src/syntax/formula/'],
  ['src/syntax/english/'],
  ['src/evaluate/', 'src/render/'],
  ['src/questions/'],
  ['src/working/'],
  ['src/framework/'],
  ['commands/'],
  ['src/jobs/'],
  ['src/config.ts', 'src/log.ts', 'src/library/'],
  ['src/discord/', 'src/terminal/'],
  ['src/main.ts'],
];

const files = ['src', 'commands'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts')),
);
const entryOf = (path) => LAYERS.flat().find((entry) => path.startsWith(entry));
const rowOf = (path) => LAYERS.findIndex((row) => row.includes(entryOf(path)));
const specifiersIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/(?:from |import ?\(?)'([^']+)'/g)].map((match) => match[1]);
const importsOf = (path) =>
  specifiersIn(path)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) =>
      join(dirname(path), specifier)
        .replaceAll('\\', '/')
        .replace(/(\.js)?$/, '.ts'),
    );

function circlesIn(starts, successors) {
  const [seen, circles] = [new Set(), []];
  const visit = (name, trail) => {
    if (trail.includes(name)) circles.push(trail.slice(trail.indexOf(name)));
    if (seen.has(name)) return;
    seen.add(name);
    for (const next of new Set(successors(name))) visit(next, [...trail, name]);
  };
  for (const start of starts) visit(start, []);
  return circles;
}

describe('the layers', () => {
  it('hold every file', () => {
    expect([files.length > 100, files.filter((path) => !entryOf(path))]).toEqual([true, []]);
  });

  it('import only downward', () => {
    const edges = files.flatMap((path) => importsOf(path).map((target) => [path, target]));
    const upward = edges.filter(([path, target]) => entryOf(path) !== entryOf(target) && rowOf(target) >= rowOf(path));
    expect([edges.length > 500, upward]).toEqual([true, []]);
  });

  it('keep packages out of the mathematics, and discord.js in its own folder', () => {
    const packagesIn = (path) => specifiersIn(path).filter((specifier) => !/^(\.|#kernels$)/.test(specifier));
    expect(
      files.filter(
        (path) => /^(commands|src\/(solver|evaluate|questions|working))\//.test(path) && packagesIn(path).length > 0,
      ),
    ).toEqual([]);
    expect(new Set(files.filter((path) => packagesIn(path).includes('discord.js')).map(entryOf))).toEqual(
      new Set(['src/discord/']),
    );
  });

  it('show a solving method the atoms only by the shapes that it names', () => {
    const methods = files.filter((path) => path.startsWith('src/solver/diophantine/methods/'));
    const looksInside = (path) => /atoms\.(get|values|entries)\(|model\/atoms\.js/.test(readFileSync(path, 'utf8'));
    expect([methods.length > 40, methods.filter(looksInside)]).toEqual([true, []]);
  });

  it('have no circle among files, even of types', () => {
    expect(circlesIn(files, importsOf)).toEqual([]);
    expect(circlesIn(['a'], (name) => ({ a: ['b'], b: ['c'], c: ['b'] })[name])).toEqual([['b', 'c']]);
  });

  it('have no circle among the folders of commands', () => {
    const owner = (path) => path.split('/')[1];
    const uses = (name) =>
      files
        .filter((path) => path.startsWith('commands/') && owner(path) === name)
        .flatMap(importsOf)
        .filter((target) => target.startsWith('commands/') && owner(target) !== name)
        .map(owner);
    expect([uses('index.ts').length > 10, circlesIn(['index.ts'], uses)]).toEqual([true, []]);
  });
});
