import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

it('the built library exports every type that a signature names', () => {
  const read = (path) => readFileSync(path, 'utf8').replace(/\/\*.*?\*\//gs, '');
  const importsOf = (path) =>
    [...read(path).matchAll(/\{([^}]*)\} from '(.*)\.js'/g)].flatMap(([, names, file]) =>
      names.match(/(?<!as )\b(?!type\b|as\b)\w+/g).map((name) => [name, join(dirname(path), `${file}.d.ts`)]),
    );
  const exported = new Map(importsOf('dist/src/library/index.d.ts'));
  const unexported = [...exported].flatMap(([name, path]) => {
    const statements = read(path).split(/^(?=\w)/m);
    const declares = (type) => (text) => new RegExp(`^(export )?(declare )?\\w+ ${type}\\b`).test(text);
    const isOurs = (type) => statements.some(declares(type)) || importsOf(path).some(([other]) => other === type);
    return (statements.find(declares(name)).match(/\b[A-Z][a-z]\w*/g) ?? []).filter(
      (type) => isOurs(type) && !exported.has(type),
    );
  });
  expect([exported.size > 60, unexported]).toEqual([true, []]);
});
