import { FUNCTION_LETTERS } from '../lexer/function-letters.js';
import { isProductOfLetters } from '../lexer/words.js';
import { inSuperscript, subscript, superscript } from '../scripts.js';
import type { FunctionName } from '../vocabulary/functions.js';
import type { Node, Operand } from './tree.js';
import { isAtom, isLoose, isRemainder } from './tree.js';

const ROOT_SIGNS = new Map([
  ['2', '√'],
  ['3', '∛'],
  ['4', '∜'],
]);
/** An exponent that is a number, or a short linear form such as 2n + 1. */
const RAISABLE = /^−?(\d{1,9}|\d{0,3}[a-z]( [+−] (\d{1,3}|\d?[a-z]))?)$/;

const LONGEST_NUMERAL = 50;

const bracketed = (node: Node, needed: boolean, text = print(node)): string => (needed ? `(${text})` : text);
/** `text` is the node where it is printed already. Printing it again would double the work at each level of a tower. */
const tight = (node: Node, text?: string): string =>
  bracketed(node, !isAtom(node) || (node.kind === 'constant' && node.name === 'catalan'), text);
const base = (node: Node): string =>
  node.kind === 'application' ||
  (node.kind === 'call' && !isRemainder(node) && node.name !== 'doublefactorial' && node.name !== 'numeral')
    ? print(node)
    : tight(node);

/** Whether the bracket would be taken for the argument of a function, as in f(x + 1), π(n + 1) or u(n − 1). */
const looksCalled = (text: string, bracket: string): boolean =>
  ['π', ...FUNCTION_LETTERS].includes(text.slice(-1)) ||
  (/[^n\d)⁰¹²³⁴-⁹]$/.test(text) && /^\(n [+−] [\d.]+\)/.test(bracket));

/** Whether a factor can follow the text without a sign and still be read as a factor of its own. */
function canJuxtapose(text: string, factor: string, previous: Operand): boolean {
  if (previous.inverted || previous.node.kind === 'root' || text.endsWith('!')) return false;
  if (/[.…][\d)(]*$|\d[₀-₉]+$|(?:[φ|γ]|catalan)$/.test(text)) return false;
  if (factor.endsWith('!') && /\p{L}$/u.test(text)) return false;
  if ([previous.node].some((node) => node.kind === 'call' && node.name === 'numeral') || /^.\u0305/u.test(factor))
    return false;
  // After 2^n, a factor would seem to belong to the exponent.
  if (previous.node.kind === 'power' && /\^[^^() ]+$|\p{Lm}[⁺⁻⁰¹²³⁴-⁹]*$/u.test(text)) return false;
  // Before a bracket, some letters would be called as a function.
  if (factor.startsWith('(') && looksCalled(text, factor)) return false;
  if (factor.startsWith('(')) return isProductOfLetters(/\p{L}*$/u.exec(text)?.[0] ?? '', factor.slice(0, 70));
  if (/^[√∛∜π]/.test(factor)) return true;
  if (!/^(?![eE])\p{L}(?![\p{L}\d])/u.test(factor)) return false;
  // Letters in a row might spell a word, or a hexadecimal number.
  const run = /0?\p{L}*$/u.exec(text)?.[0] + factor.charAt(0);
  return !/^0x[a-f]/i.test(run) && isProductOfLetters(run.replace(/^0/, ''));
}

function printProduct(operands: readonly Operand[]): string {
  return operands.reduce((text, { inverted, node }, index) => {
    const factor = bracketed(node, isLoose(node) || node.kind === 'product');
    const previous = operands[index - 1];
    if (!previous) return factor;
    if (inverted) return `${text}/${factor}`;
    return canJuxtapose(text, factor, previous) ? `${text}${factor}` : `${text} × ${factor}`;
  }, '');
}

const DELIMITERS: Partial<Record<FunctionName, string>> = { floor: '⌊⌋', ceil: '⌈⌉', abs: '||' };

function printCall({ name, args, isWhole }: Node & { kind: 'call' }): string {
  const texts = args.map(print);
  const [radix = '', ...digits] = texts;
  if (name === 'numeral' && digits.every((digit) => /^[\dA-Za-z]$/.test(digit))) {
    if (/^[a-z]$/.test(radix) && /^\d+$/.test(digits.join(''))) return `${digits.join('')}_${radix}`;
    if (/^\d\d?$/.test(radix) && /\D/.test(digits.join('')))
      return digits.map((digit) => `${digit}\u0305`).join('') + (radix === '10' ? '' : subscript(radix));
  }
  if (name === 'doublefactorial') return `${args.map((each) => tight(each)).join()}!!`;
  if (name === 'mod')
    return args
      .map((part, index) =>
        bracketed(part, isLoose(part) || (isWhole === true && index > 0 && part.kind === 'product')),
      )
      .join(isWhole ? ' % ' : ' mod ');
  const [open, close] = (/\||^[⁰¹²³⁴-⁹]/.test(texts[0] ?? '') ? undefined : DELIMITERS[name]) ?? [`${name}(`, ')'];
  return `${open}${texts.join(', ')}${close}`;
}

/** The expression as it was read, with brackets wherever the reading could be doubted. */
export function print(node: Node): string {
  switch (node.kind) {
    case 'number': {
      const { text } = node.numeral;
      return text.length > LONGEST_NUMERAL ? `${text.slice(0, 20)}…${text.slice(-20)}` : text;
    }
    case 'letter':
      return node.name;
    case 'constant':
      return { pi: 'π', phi: 'φ', catalan: 'catalan' }[node.name];
    case 'sum':
      return node.operands
        .map(({ inverted, node: term }, index) => {
          const sign = index === 0 ? (inverted ? '−' : '') : inverted ? ' − ' : ' + ';
          return sign + bracketed(term, isLoose(term));
        })
        .join('');
    case 'product':
      return printProduct(node.operands);
    case 'power': {
      const exponent = print(node.exponent);
      return (
        base(node.base) + ((RAISABLE.test(exponent) && inSuperscript(exponent)) || `^${tight(node.exponent, exponent)}`)
      );
    }
    case 'root': {
      const index = print(node.index);
      const sign = ROOT_SIGNS.get(index) ?? (/^\d{1,9}$/.test(index) && `${superscript(index)}√`);
      return sign ? sign + tight(node.argument) : `root(${print(node.argument)}, ${print(node.index)})`;
    }
    case 'log': {
      const text = print(node.base);
      return `log${/^\d{1,9}$/.test(text) ? subscript(text) : `_(${text})`}(${print(node.argument)})`;
    }
    case 'call':
      return printCall(node);
    case 'application':
      return `${node.name}(${node.args.map(print).join(', ')})`;
    case 'series':
      return `${node.operator}(${print(node.term)}, ${node.index} = ${bracketed(node.from, !isAtom(node.from) || /\./.test(print(node.from)))}..${print(node.to).replace(/^[⁰¹²³⁴-⁹].*/, '($&)')})`;
    case 'factorial':
      return `${tight(node.argument)}!`;
    case 'interval':
      return `${bracketed(node.centre, node.centre.kind === 'interval' || isRemainder(node.centre))} ± ${bracketed(node.radius, isLoose(node.radius))}`;
  }
}
