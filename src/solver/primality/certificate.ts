// The links of a proof by elliptic curves. If a point has a prime order q above (n^¼ + 1)² modulo every prime p of n, then
// by Hasse's bound no such p is below √n. Source: Goldwasser and Kilian, "Primality testing using elliptic curves",
// J. ACM 46 (1999). Everything that finds a link may be wrong: a proof rests on `holds` for each link, and on `isChainFor`.

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { gcd, mod, modInverse } from '../integers/arithmetic.js';
import { isProbablePrime, TEST_IS_PROOF_BELOW } from '../integers/primes.js';
import { iroot } from '../integers/roots.js';

/** n is prime if q is, where n + 1 − trace = cofactor·q. The curve is y² = x³ + ax + b through the point. */
export interface Link {
  readonly n: bigint;
  readonly trace: bigint;
  readonly cofactor: bigint;
  readonly a: bigint;
  readonly x: bigint;
  readonly y: bigint;
}

type Affine = readonly [x: bigint, y: bigint];

export const nextPrimeOf = ({ n, trace, cofactor }: Pick<Link, 'n' | 'trace' | 'cofactor'>): bigint =>
  (n + 1n - trace) / cofactor;

/** A prime above this is large enough to prove n. */
export const leastOrderFor = (n: bigint): bigint => (iroot(n, 4) + 2n) ** 2n;

/**
 * k times a point, in Jacobi's coordinates. A step that the formulas do not cover modulo some prime of n makes z a
 * multiple of it for good, so a result is given only where every step was right modulo every prime.
 */
function multiple({ n, a }: Link, [baseX, baseY]: Affine, k: bigint): Affine | undefined {
  // The digits 0 and ±1 are the differences between those of 3k and of k.
  const triple = (3n * k).toString(2);
  const single = k.toString(2).padStart(triple.length, '0');
  // `bend` is az⁴.
  let [x, y, z, bend] = [baseX, baseY, 1n, a];
  for (let place = 1; place < triple.length - 1; place++) {
    if (place % 128 === 0) checkpoint('Proving a prime');
    const square = (2n * y * y) % n;
    const [spread, fourth, slope] = [(2n * x * square) % n, (2n * square * square) % n, (3n * x * x + bend) % n];
    z = (2n * y * z) % n;
    x = (slope * slope - 2n * spread) % n;
    y = (slope * (spread - x) - fourth) % n;
    if (triple[place] === single[place]) {
      bend = (2n * fourth * bend) % n;
      continue;
    }
    const zz = (z * z) % n;
    const run = (baseX * zz - x) % n;
    const rise = ((triple[place] === '1' ? baseY : -baseY) * ((zz * z) % n) - y) % n;
    const runSquared = (run * run) % n;
    const [runCubed, scaled] = [(runSquared * run) % n, (x * runSquared) % n];
    x = (rise * rise - runCubed - 2n * scaled) % n;
    y = (rise * (scaled - x) - y * runCubed) % n;
    z = (z * run) % n;
    bend = (a * (((z * z) % n) ** 2n % n)) % n;
  }
  const inverse = modInverse(z, n);
  return inverse === undefined ? undefined : [mod(x * inverse ** 2n, n), mod(y * inverse ** 3n, n)];
}

/** Whether the link shows that n is prime, given that the next number is. */
export function holds(link: Link): boolean {
  const { n, trace, cofactor, a, x, y } = link;
  if (n < 5n || cofactor < 1n || (n + 1n - trace) % cofactor !== 0n) return false;
  const [q, b] = [nextPrimeOf(link), (y * y - x ** 3n - a * x) % n];
  if (q <= leastOrderFor(n) || gcd(6n * (4n * a ** 3n + 27n * b * b), n) !== 1n) return false;
  const point = multiple(link, [x, y], cofactor);
  const last = point && multiple(link, point, q - 1n);
  return last !== undefined && last[0] === point?.[0] && (last[1] + point[1]) % n === 0n;
}

/** Whether the links lead from n down to a prime below 2⁶⁴, where the Baillie-PSW test is known to be right. */
export function isChainFor(n: bigint, links: readonly Link[]): boolean {
  const numbers = [n, ...links.map(nextPrimeOf)];
  const last = assertDefined(numbers.at(-1));
  return links.every((link, i) => link.n === numbers[i]) && last < TEST_IS_PROOF_BELOW && isProbablePrime(last);
}

/** The links as the vector that PARI/GP's `primecertisvalid` checks. */
export const certificateText = (links: readonly Link[]): string =>
  `[${links.map(({ n, trace, cofactor, a, x, y }) => `[${n}, ${trace}, ${cofactor}, ${a}, [${x}, ${y}]]`).join(', ')}]`;
