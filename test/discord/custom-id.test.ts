import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readId, writeId } from '../../src/discord/custom-id.js';
import { packRequest, unpackRequest } from '../../src/discord/packed-request.js';

describe("a button's id", () => {
  it('carries any values back unchanged', () => {
    const text = fc.string({ unit: fc.constantFrom(...'%,=|2c5 a√') });
    fc.assert(
      fc.property(text, text, fc.bigInt(0n, 2n ** 64n), (value, line, id) => {
        const control = {
          verb: 'replace',
          asker: String(id),
          change: { equation: value, count: null },
          subject: `/solve ${line}`,
          isLine: false,
        };
        expect(readId(writeId(control))).toEqual(control);
      }),
    );
  });

  it('is read without unescaping in version 1', () => {
    expect(readId('1|r|12|n=7%25|/pell d:2')).toMatchObject({ asker: '12', change: { n: '7%25' } });
  });
});

it('a packed request comes back with every value, whatever marks they hold', () => {
  const value = fc.array(fc.constantFrom(...'¦¤!:|%=,x', 'a b', 'x count:3')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(
      fc.dictionary(fc.constantFrom('equation', 'count', 'within'), value, { noNullPrototype: true }),
      (options) => {
        expect(unpackRequest(packRequest({ command: 'solve', options }))).toEqual({ command: 'solve', options });
      },
    ),
  );
});
