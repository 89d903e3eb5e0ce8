import { inputError } from '../../errors.js';
import { primeFactors } from '../../solver/factoring/factorize.js';
import type { Sign } from '../../solver/integers/arithmetic.js';
import { gcdOf, lcmOf, modInverse, removeFactor } from '../../solver/integers/arithmetic.js';
import { jacobi } from '../../solver/integers/primes.js';
import { Rational } from '../../solver/integers/rational.js';
import { binomial, doubleFactorial, fibonacciPair } from '../../solver/integers/sequences.js';
import { leastPrimitiveRoot, multiplicativeOrder } from '../../solver/modular/order.js';
import { assumePrime } from '../../solver/proof/assumptions.js';
import {
  decimalPeriod,
  decimalPlace,
  digitCount,
  digitProduct,
  digitSum,
  digitsAmong,
  distinctDigits,
  leadingDigit,
  numeralValue,
  reversedDigits,
} from '../../solver/properties/digits.js';
import { frobenius } from '../../solver/properties/frobenius.js';
import { divisorCount, divisorSum, moebius, totient } from '../../solver/properties/multiplicative.js';
import { isPrime, neighbouringPrime } from '../../solver/properties/primality.js';
import { nthPrime, primeCount } from '../../solver/properties/prime-count.js';
import type { Real } from '../../solver/reals/real.js';
import { rationalOf } from '../../solver/reals/real.js';
import type { Reals } from '../../solver/reals/reals.js';
import { floorOf, zeta } from '../../solver/reals/special.js';
import { acos, acosh, asin, asinh, atan, atanh, circular, hyperbolic } from '../../solver/reals/trigonometry.js';
import type { FunctionName } from '../../syntax/vocabulary/functions.js';

/** A function of whole numbers, or of reals. `mod` is neither, since its argument may be too large to work out. */
type Implementation =
  { readonly whole: (...args: bigint[]) => bigint } | { readonly real: (reals: Reals, ...args: Real[]) => Real };

function symbol(a: bigint, n: bigint, needsPrime: boolean): bigint {
  if (needsPrime && (n === 2n || !isPrime(n)))
    throw inputError('The Legendre symbol needs an odd prime. `jacobi` takes any odd number.');
  if (n < 1n || n % 2n === 0n) throw inputError('The Jacobi symbol needs a positive odd number in second place.');
  if (needsPrime) assumePrime([n]);
  return BigInt(jacobi(a, n));
}

function inverse(a: bigint, m: bigint): bigint {
  if (m < 1n) throw inputError('The modulus must be a positive integer.');
  const found = modInverse(a, m);
  if (found === undefined)
    throw inputError('There is no inverse, because the number shares a factor with the modulus.');
  return found;
}

const signed = (reals: Reals, x: Real): Real => reals.rational(BigInt(reals.provenSign(x, 'the number')));
const absolute = (reals: Reals, x: Real): Real => reals.multiply(signed(reals, x), x);

const extreme =
  (wanted: Sign) =>
  (reals: Reals, ...values: Real[]): Real =>
    values.reduce((best, x) =>
      reals.provenSign(reals.subtract(x, best), 'the difference of two arguments') === wanted ? x : best,
    );

const quotient =
  (top: (reals: Reals, x: Real) => Real, bottom: (reals: Reals, x: Real) => Real) =>
  (reals: Reals, x: Real): Real =>
    reals.divide(top(reals, x), bottom(reals, x));

const one = (reals: Reals): Real => reals.rational(1n);
const sin = (reals: Reals, x: Real): Real => circular(reals, 'sin', x);
const cos = (reals: Reals, x: Real): Real => circular(reals, 'cos', x);
const sinh = (reals: Reals, x: Real): Real => hyperbolic(reals, -1n, x);
const cosh = (reals: Reals, x: Real): Real => hyperbolic(reals, 1n, x);

function rounded(reals: Reals, x: Real): Real {
  const size = floorOf(reals, reals.add(absolute(reals, x), reals.rational(Rational.of(1n, 2n))));
  return reals.multiply(signed(reals, x), reals.rational(size));
}

function zetaAt(reals: Reals, x: Real): Real {
  const s = rationalOf(x);
  if (!s?.isInteger) throw inputError('`zeta` takes a whole number here.');
  return zeta(reals, s.p);
}

const ofFraction =
  (whole: (...values: Rational[]) => bigint) =>
  (reals: Reals, ...args: Real[]): Real => {
    const values = args.map(rationalOf);
    if (!values.every((value) => value !== undefined)) throw inputError('That function takes a fraction.');
    return reals.rational(whole(...values));
  };

function valuationOf(n: bigint, d: bigint): bigint {
  if (n === 0n) throw inputError('Every power divides 0, so it has no valuation.');
  if (d < 2n) throw inputError('`valuation` counts the powers of a number that is at least 2.');
  return BigInt(removeFactor(n, d).exponent);
}

function primeFactorCount(n: bigint): bigint {
  if (n < 1n) throw inputError('`omega` takes a positive integer.');
  return BigInt(primeFactors(n).length);
}

/** What each function of the table in src/syntax/vocabulary/functions.ts does. */
export const IMPLEMENTATIONS: Record<Exclude<FunctionName, 'mod'>, Implementation> = {
  gcd: { whole: (...values) => gcdOf(values) },
  lcm: { whole: (...values) => (values.includes(0n) ? 0n : lcmOf(values)) },
  modinv: { whole: inverse },
  abs: { real: absolute },
  floor: { real: (reals, x) => reals.rational(floorOf(reals, x)) },
  ceil: { real: (reals, x) => reals.rational(-floorOf(reals, reals.negate(x))) },
  round: { real: rounded },
  min: { real: extreme(-1) },
  max: { real: extreme(1) },
  binomial: { whole: binomial },
  totient: { whole: totient },
  sigma: { whole: divisorSum },
  tau: { whole: divisorCount },
  mu: { whole: moebius },
  jacobi: { whole: (a, n) => symbol(a, n, false) },
  legendre: { whole: (a, p) => symbol(a, p, true) },
  order: { whole: multiplicativeOrder },
  primitiveroot: { whole: leastPrimitiveRoot },
  nextprime: { whole: (n) => neighbouringPrime(n, 1n) },
  prevprime: { whole: (n) => neighbouringPrime(n, -1n) },
  primepi: { real: (reals, x) => reals.rational(primeCount(floorOf(reals, x))) },
  prime: { whole: nthPrime },
  doublefactorial: { whole: doubleFactorial },
  digitsum: { whole: digitSum },
  digitproduct: { whole: digitProduct },
  numdigits: { whole: digitCount },
  distinctdigits: { whole: distinctDigits },
  firstdigit: { whole: leadingDigit },
  reverse: { whole: reversedDigits },
  countdigits: { whole: digitsAmong },
  numeral: { whole: numeralValue },
  valuation: { whole: valuationOf },
  omega: { whole: primeFactorCount },
  frobenius: { whole: frobenius },
  numerator: { real: ofFraction(({ p }) => p) },
  denominator: { real: ofFraction(({ q }) => q) },
  decimalplace: { real: ofFraction((x, k) => decimalPlace(x, k.isInteger ? k.p : 0n)) },
  decimalperiod: { real: ofFraction(decimalPeriod) },
  fib: { whole: (n) => fibonacciPair(n).fibonacci },
  lucas: { whole: (n) => fibonacciPair(n).lucas },
  ln: { real: (reals, x) => reals.ln(x) },
  exp: { real: (reals, x) => reals.exp(x) },
  sin: { real: sin },
  cos: { real: cos },
  tan: { real: quotient(sin, cos) },
  cot: { real: quotient(cos, sin) },
  sec: { real: quotient(one, cos) },
  csc: { real: quotient(one, sin) },
  asin: { real: asin },
  acos: { real: acos },
  atan: { real: atan },
  sinh: { real: sinh },
  cosh: { real: cosh },
  tanh: { real: quotient(sinh, cosh) },
  coth: { real: quotient(cosh, sinh) },
  asinh: { real: asinh },
  acosh: { real: acosh },
  atanh: { real: atanh },
  zeta: { real: zetaAt },
};
