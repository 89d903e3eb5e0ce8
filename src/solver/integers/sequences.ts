import { assertDefined, inputError } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, min, mod, productOfList, requireValueDigits, roughDigits } from './arithmetic.js';
import { primesUpTo } from './primes.js';
import { Rational } from './rational.js';

function productOfRange(low: bigint, high: bigint): bigint {
  if (low >= high) return low === high ? low : 1n;
  const middle = (low + high) / 2n;
  return productOfRange(low, middle) * productOfRange(middle + 1n, high);
}

/** From here on, a factorial or a binomial coefficient is put together from its primes. */
const WORTH_PRIMES = 2000n;
/** The primes up to n are listed only where that costs little beside the product of k numbers. */
const MOST_SPREAD = 60n;

/** The exponent of a prime in n!, by Legendre's formula. */
const exponentInFactorial = (n: number, p: number): number =>
  n < p ? 0 : Math.floor(n / p) + exponentInFactorial(Math.floor(n / p), p);

/** The product of the primes up to n with these exponents, by one squaring for each binary digit of the largest. */
function productOfPrimes(n: number, exponentOf: (p: number) => number): bigint {
  const byDigit: number[][] = [];
  for (const p of primesUpTo(n).slice(1))
    for (let [digit, rest] = [0, exponentOf(p)]; rest > 0; digit++, rest >>= 1) {
      const words = byDigit[digit] ?? [1];
      byDigit[digit] = words;
      // Primes are gathered in doubles while they fit.
      if (rest & 1) words.push((words.at(-1) ?? 1) * p < 2 ** 53 ? (words.pop() ?? 1) * p : p);
    }
  const odd = byDigit.reduceRight((product, words) => {
    checkpoint('Multiplying the primes');
    return product * product * productOfList(words.map(BigInt));
  }, 1n);
  return odd << BigInt(exponentOf(2));
}

export function factorial(n: bigint): bigint {
  if (n < 0n) throw inputError('A negative number has no factorial.');
  if (n > 2n) requireValueDigits(Number(n) * Math.log10(Number(n) / Math.E));
  return n < WORTH_PRIMES
    ? productOfRange(1n, n)
    : productOfPrimes(Number(n), (p) => exponentInFactorial(Number(n), p));
}

/** n(n − 2)(n − 4)…, down to 1 or 2. It is 1 for 0 and −1. */
export function doubleFactorial(n: bigint): bigint {
  if (n < -1n) throw inputError('A number below −1 has no double factorial.');
  const half = n > 0n ? n / 2n : 0n;
  const even = factorial(half) << half;
  return n > 0n && n % 2n === 1n ? factorial(n) / even : even;
}

/** n(n − 1)…(n − k + 1)/k!, for any integer n. It is 0 for negative k. */
export function binomial(n: bigint, k: bigint): bigint {
  if (k < 0n || (n >= 0n && k > n)) return 0n;
  if (n < 0n) return (k % 2n === 0n ? 1n : -1n) * binomial(k - n - 1n, k);
  const fewer = min(k, n - k);
  if (fewer >= WORTH_PRIMES && n < MOST_SPREAD * fewer) {
    const [all, part] = [Number(n), Number(fewer)];
    // Stirling's formula, without its small factors.
    requireValueDigits(part * Math.log10(all / part) + (all - part) * Math.log10(all / (all - part)) - Math.log10(all));
    return productOfPrimes(
      all,
      (p) => exponentInFactorial(all, p) - exponentInFactorial(part, p) - exponentInFactorial(all - part, p),
    );
  }
  // The numerator is formed whole, and may be a few times as long as the result.
  if (fewer > 0n) requireValueDigits((Number(fewer) * roughDigits(n)) / 3);
  return productOfRange(n - fewer + 1n, n) / productOfRange(1n, fewer);
}

/** The n-th Fibonacci and Lucas numbers for any integer n, by doubling the index; modulo m if one is given. */
export function fibonacciPair(n: bigint, m?: bigint): { fibonacci: bigint; lucas: bigint } {
  if (m === undefined) requireValueDigits(0.209 * Number(abs(n)));
  const reduced = (value: bigint): bigint => (m === undefined ? value : mod(value, m));
  let [current, next, steps] = [0n, 1n, 0];
  for (const bit of abs(n).toString(2)) {
    if (++steps % 256 === 0) checkpoint('Doubling the Fibonacci numbers');
    [current, next] = [reduced(current * (2n * next - current)), reduced(current * current + next * next)];
    if (bit === '1') [current, next] = [next, current + next];
  }
  const flip = n < 0n && n % 2n === 0n ? -1n : 1n;
  return { fibonacci: reduced(flip * current), lucas: reduced((n < 0n ? -flip : 1n) * (2n * next - current)) };
}

/** The Bernoulli number Bₙ, with B₁ = +½, by the Akiyama-Tanigawa triangle. */
export function bernoulli(n: number): Rational {
  const row: Rational[] = [];
  for (let m = 0; m <= n; m++) {
    checkpoint('Finding a Bernoulli number');
    row.push(Rational.of(1n, BigInt(m + 1)));
    for (let j = m; j > 0; j--)
      row[j - 1] = assertDefined(row[j - 1])
        .minus(assertDefined(row[j]))
        .times(BigInt(j));
  }
  return assertDefined(row[0]);
}

/** The first value and its forward differences of every order. */
export function leadingDifferences<T>(values: readonly T[], subtract: (a: T, b: T) => T): T[] {
  const [first, ...rest] = values;
  return first === undefined
    ? []
    : [
        first,
        ...leadingDifferences(
          rest.map((value, i) => subtract(value, assertDefined(values[i]))),
          subtract,
        ),
      ];
}
