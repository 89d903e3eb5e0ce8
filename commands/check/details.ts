import { withinLimits } from '../../src/errors.js';
import type { Judgement } from '../../src/evaluate/truth/judgement.js';
import type { Rationality } from '../../src/evaluate/truth/rationality.js';
import type { Verdict } from '../../src/evaluate/truth/verdicts.js';
import { grouped, LIMITS } from '../../src/limits.js';
import { settledText, spanText } from '../../src/render/decimals.js';
import { clipped, strong } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import { partialFactorization } from '../../src/solver/factoring/factorize.js';
import { encloseReal, exactValue } from '../../src/solver/fractions/from-real.js';
import type { ExactForm } from '../../src/solver/fractions/surd.js';
import { exactFormOf } from '../../src/solver/fractions/surd.js';
import { roughDigits } from '../../src/solver/integers/arithmetic.js';
import { isProbablePrime } from '../../src/solver/integers/primes.js';
import type { Rational } from '../../src/solver/integers/rational.js';
import { iroot } from '../../src/solver/integers/roots.js';
import { isOnlyProbable } from '../../src/solver/primality/prove.js';
import { figurateIndex } from '../../src/solver/properties/figurate.js';
import { lucasLehmerExponent, smallFactor } from '../../src/solver/properties/primality.js';
import type { Real } from '../../src/solver/reals/real.js';
import { comparisonBits, rationalOf } from '../../src/solver/reals/real.js';
import type { Reals } from '../../src/solver/reals/reals.js';
import type { Formula } from '../../src/syntax/formula/formula.js';
import { conditionsOf, formulaKey, inLinks, isCondition } from '../../src/syntax/formula/formula.js';
import { printFormula } from '../../src/syntax/formula/print.js';
import { ordinal } from '../../src/syntax/vocabulary/ordinal.js';
import { propertyText } from '../../src/syntax/vocabulary/properties.js';

const DIGITS = 30;

/** The value to as many of DIGITS significant digits as are certain. */
const decimalsOf = (x: Real): string =>
  x.measured ? spanText(encloseReal(x, 600)) : settledText((bits) => encloseReal(x, bits), DIGITS, comparisonBits(x));

export const jsonValue = (x: Real): Rational | string => rationalOf(x) ?? decimalsOf(x);

/** (p + q√d)/r, where the value is a quadratic surd. */
export function surdOf(x: Real, reals: Reals): Omit<ExactForm, 'squarefreeProved'> | undefined {
  const value = rationalOf(x) ? undefined : withinLimits(() => exactValue(x, reals));
  const form =
    value?.kind === 'surd' && roughDigits(value.surd.d) < LIMITS.operandDigits ? exactFormOf(value.surd) : undefined;
  return form && { p: form.p, q: form.q, d: form.d, r: form.r };
}

export function valueText(page: Page, x: Real, reals: Reals): string {
  const value = exactValue(x, reals);
  if (value?.kind === 'rational') return page.code(value.value, 120);
  const [surd, decimals] = [surdOf(x, reals), decimalsOf(x)];
  return `${surd ? `${strong(page.math.surd(surd))}, ` : ''}about \`${decimals}\`${decimals === '0' ? `, to ${grouped(LIMITS.comparisonDigits)} decimal places` : ''}`;
}

/** Why a number is not prime, where a factor is cheap to find. */
function factorSentence(page: Page, n: bigint): string | false {
  if (n < 4n) return false;
  const p = smallFactor(n) ?? (roughDigits(n) < 100 ? partialFactorization(n).factors[0]?.p : undefined);
  return p !== undefined && p < n && `${page.number(n)} = ${page.number(p)} × ${page.number(n / p)}.`;
}

function whyComposite(n: bigint): string {
  const exponent = lucasLehmerExponent(n);
  if (exponent === undefined) return 'fails the Baillie-PSW test, which every prime passes';
  return isProbablePrime(BigInt(exponent))
    ? 'fails the Lucas-Lehmer test, so it is composite'
    : `is composite, because the exponent ${exponent} is`;
}

function propertyLines(page: Page, reals: Reals, { value, property, has }: Verdict & { kind: 'property' }): string[] {
  const fraction = rationalOf(value);
  if (!fraction?.isInteger) return [`The value is ${valueText(page, value, reals)}.`];
  const [n, shown] = [fraction.p, page.number(fraction.p)];
  const plain = `${shown} is ${has ? '' : 'not '}${propertyText(property)}.`;
  if (property === 'prime' || property === 'composite') {
    const isComposite = n > 3n && has === (property === 'composite');
    if (isComposite) return [factorSentence(page, n) || `${shown} ${whyComposite(n)}.`];
    return [
      n < 2n
        ? `${shown} is neither prime nor composite.`
        : `${shown} is ${isOnlyProbable(n) ? 'a probable prime' : 'prime'}.`,
    ];
  }
  if (typeof property !== 'string')
    return [
      has
        ? `${shown} is the ${ordinal(page.number(figurateIndex(property, n)))} ${propertyText(property)} number.`
        : plain,
    ];
  if ((property !== 'square' && property !== 'cube') || n < 0n) return [plain];
  const exponent = property === 'square' ? 2 : 3;
  const power = (offset: bigint): string => page.math.power(page.math.guarded(iroot(n, exponent) + offset), exponent);
  return [has ? `${shown} = ${power(0n)}.` : `${shown} lies between ${power(0n)} and ${power(1n)}.`];
}

const WHY_IRRATIONAL: Record<Exclude<Rationality['kind'], 'rational'>, string> = {
  algebraic:
    'It is a root of a polynomial with whole coefficients, which allows only certain fractions, and it equals none of them.',
  logarithm: 'It is irrational, since no positive power of its base is a power of its argument.',
  transcendental: 'It is transcendental, and so irrational.',
  inherited: 'It is irrational, since a part of it is.',
};

function rationalityLine(page: Page, reals: Reals, { value, rationality }: Verdict & { kind: 'rationality' }): string {
  if (rationality.kind === 'rational') return `The value is exactly ${page.code(rationality.value)}.`;
  return `The value is ${valueText(page, value, reals)}. ${WHY_IRRATIONAL[rationality.kind]}`;
}

/** What the sides came to. */
function detailLines(page: Page, reals: Reals, verdict: Verdict): string[] {
  if (verdict.kind === 'property') return propertyLines(page, reals, verdict);
  if (verdict.kind === 'rationality') return [rationalityLine(page, reals, verdict)];
  if (verdict.kind === 'division') {
    if (verdict.remainder === undefined) return ['What is divided is not a whole number.'];
    if (verdict.divisor === 0n) return ['The only multiple of 0 is 0.'];
    return [
      `Division by ${page.number(verdict.divisor)} leaves ${verdict.remainder === 0n ? 'no remainder' : `the remainder ${page.number(verdict.remainder)}`}.`,
    ];
  }
  const { left, right, difference, modulus, byLogarithms, areEqual } = verdict;
  const show = (x: Real): string => valueText(page, x, reals);
  const modulo = modulus ? ` modulo ${page.number(modulus)}` : '';
  if (byLogarithms)
    return [
      'The sides are too large to write, so their natural logarithms were compared.',
      `Left: ${show(left)}`,
      `Right: ${show(right)}`,
    ];
  if (areEqual) return [`Both sides are ${show(left)}${modulo}.`];
  return [`Left${modulo}: ${show(left)}`, `Right${modulo}: ${show(right)}`, `Left − right: ${show(difference)}`];
}

const MOST_EVIDENCE = 3;

/** Why a formula came out as it did. Where it has several parts, each that decides is named. */
export function evidenceLines(page: Page, reals: Reals, formula: Formula, { evidence, holds }: Judgement): string[] {
  const isSimple = isCondition(inLinks(formula));
  const premises = formula.kind === 'if' && holds ? conditionsOf(inLinks(formula.parts[0])).map(formulaKey) : [];
  const hasFalsePremise = evidence.every(
    ({ condition, verdict }) => !verdict.holds && premises.includes(formulaKey(condition)),
  );
  const lines = evidence.slice(0, MOST_EVIDENCE).flatMap(({ condition, verdict }) => {
    const details = detailLines(page, reals, verdict);
    if (isSimple) return details;
    const name = `The part ${strong(clipped(printFormula(condition), 80))} is ${verdict.holds}.`;
    return details.length === 1 ? `${name} ${details[0]}` : [name, ...details];
  });
  return hasFalsePremise ? [...lines, 'An “if” whose premise is false counts as true.'] : lines;
}
