import { checkpoint } from '../control.js';
import { abs } from '../integers/arithmetic.js';
import type { Univariate } from './univariate.js';
import { trimmed } from './univariate.js';

const divisorsUpTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1).filter((d) => n % d === 0);

function moebius(n: number): number {
  const [, prime] = divisorsUpTo(n);
  return prime === undefined ? 1 : (n / prime) % prime === 0 ? 0 : -moebius(n / prime);
}

/** Φₙ, which for n above 1 is the product of (1 − x^(n/d))^μ(d) over the divisors d, taken as a power series. */
export function cyclotomicPolynomial(n: number): Univariate {
  if (n === 1) return [-1n, 1n];
  const series = new Array<bigint>(n + 1).fill(0n).with(0, 1n);
  for (const divisor of divisorsUpTo(n)) {
    checkpoint('Making the cyclotomic polynomials');
    const [sign, step] = [moebius(divisor), n / divisor];
    if (sign > 0) for (let i = n; i >= step; i--) series[i] = (series[i] ?? 0n) - (series[i - step] ?? 0n);
    if (sign < 0) for (let i = step; i <= n; i++) series[i] = (series[i] ?? 0n) + (series[i - step] ?? 0n);
  }
  return trimmed(series);
}

/**
 * The orders n of the Φₙ whose product is ±f, where f is xᵏ ± 1, or a sum or an alternating sum of powers whose exponents
 * rise evenly from 0. By Gauss's theorem each Φₙ is irreducible.
 */
export function cyclotomicOrders(f: Univariate): number[] | undefined {
  const exponents = [...f.keys()].filter((i) => f[i] !== 0n);
  const [first, step = 0] = exponents;
  const [constant = 0n, ratio] = [f[0], (f[step] ?? 0n) * (f[0] ?? 0n)];
  const isGeometric = exponents.every(
    (exponent, i) => exponent === i * step && f[exponent] === constant * ratio ** BigInt(i),
  );
  if (first !== 0 || step === 0 || abs(constant) !== 1n || abs(ratio) !== 1n || !isGeometric) return undefined;
  // With t = ±x^step the polynomial is (1 − tᵐ)/(1 − t).
  const ordersOf = (power: number, isPlus: boolean): number[] =>
    divisorsUpTo(isPlus ? 2 * power : power).filter((d) => !isPlus || power % d !== 0);
  const cancelled = ordersOf(step, ratio < 0n);
  return ordersOf(step * exponents.length, ratio < 0n && exponents.length % 2 === 1).filter(
    (order) => !cancelled.includes(order),
  );
}
