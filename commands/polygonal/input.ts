import { inputError } from '../../src/errors.js';
import { readInteger } from '../../src/evaluate/read.js';
import type { Figurate } from '../../src/solver/properties/figurate.js';
import { normalise } from '../../src/syntax/lexer/normalise.js';
import { quote } from '../../src/syntax/place.js';
import { nearestWord } from '../../src/syntax/spelling.js';
import { SHAPE_NAMES, shapeNamed } from '../../src/syntax/vocabulary/shapes.js';

/** A shape by its name, or by a number of sides such as "5" or "centered 10^3". */
export function readShape(typed: string, option: string): Figurate {
  const text = normalise(typed);
  const named = shapeNamed(text);
  if (named) return named;
  const sides = text.replace(/^cente?red /i, '');
  if (/\d/.test(sides))
    return {
      sides: readInteger(sides.replace(/[- ]?(?:gon(?:al)?s?|sides|sided)$/i, ''), option),
      centered: sides !== text,
    };
  const near = nearestWord(sides, SHAPE_NAMES);
  throw inputError(
    `${quote(typed)} is not a shape that I know. ${near ? `Did you mean \`${near}\`?` : 'Give a name such as `pentagonal`, or a number of sides.'}`,
  );
}
