import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { mod } from '../integers/arithmetic.js';
import { sqrtModPrime } from '../integers/congruences.js';

/** Primes at which a discriminant has a square root, rising. Flat arrays keep the sieve's inner loops in machine integers. */
export interface FactorBase {
  readonly primes: Int32Array;
  /** A square root of the discriminant modulo each odd prime. */
  readonly roots: Int32Array;
}

/** Kronecker's symbol (D/p) for a prime p. */
export function kronecker(discriminant: bigint, p: number): number {
  if (p === 2) return [0, 1, 0, 0, 0, -1][Number(mod(discriminant, 8n))] ?? 0;
  let [top, bottom, sign] = [Number(mod(discriminant, BigInt(p))) | 0, p | 0, 1];
  while (top !== 0) {
    for (; (top & 1) === 0; top >>= 1) if ((bottom & 7) === 3 || (bottom & 7) === 5) sign = -sign;
    if ((top & bottom & 3) === 3) sign = -sign;
    const rest = bottom % top;
    bottom = top;
    top = rest;
  }
  return bottom === 1 ? sign : 0;
}

/** Those of the primes that can divide a value of a form of the discriminant. */
export function factorBase(discriminant: bigint, candidates: readonly number[], most = candidates.length): FactorBase {
  const [primes, roots]: [number[], number[]] = [[], []];
  for (const p of candidates) {
    if (primes.length === most) break;
    if (kronecker(discriminant, p) < 0) continue;
    if (primes.length % 128 === 0) checkpoint('Choosing primes for the sieve', primes.length / most);
    primes.push(p);
    roots.push(p === 2 ? 0 : Number(sqrtModPrime(mod(discriminant, BigInt(p)), BigInt(p))));
  }
  return { primes: Int32Array.from(primes), roots: Int32Array.from(roots) };
}

/** Picks the primes of leading coefficients, in an order that is the same on every run. */
export class LeadingCoefficients {
  private state = 1;
  private readonly pool: readonly number[];
  private readonly used = new Set<string>();

  /** `target` is the logarithm of the best coefficient. */
  constructor(
    private readonly base: FactorBase,
    private readonly target: number,
    private readonly typicalPrime: number,
  ) {
    this.pool = [...base.primes.keys()].filter((index) => base.roots[index] !== 0);
  }

  /** Indices into the base, with those that are required first. A set comes twice only where the sets run out. */
  next(required: readonly number[] = []): number[] {
    const logOf = (index: number): number => Math.log(this.base.primes[index] ?? 1);
    const typical = Math.min(Math.log(this.typicalPrime), logOf(this.pool[this.pool.length >> 1] ?? 0));
    for (let attempt = 0; ; attempt++) {
      const chosen = new Set(required);
      let missing = required.reduce((rest, index) => rest - logOf(index), this.target);
      for (let left = Math.max(1, Math.ceil(missing / typical)); left > 0; left--) {
        const index = this.near(missing / left, (left > 1 ? 24 : 2) + attempt);
        if (!chosen.has(index)) missing -= logOf(index);
        chosen.add(index);
      }
      const key = [...chosen].sort((a, b) => a - b).join();
      if (attempt < 200 && (this.used.has(key) || missing > 1)) continue;
      this.used.add(key);
      return [...chosen];
    }
  }

  private near(log: number, spread: number): number {
    const { pool, base } = this;
    const size = Math.exp(log);
    const centre = pool.findIndex((index) => (base.primes[index] ?? 0) >= size);
    const first = Math.max(0, Math.min((centre < 0 ? pool.length : centre) - spread, pool.length - 2 * spread));
    this.state = (this.state * 48_271) % 2_147_483_647;
    return assertDefined(pool[first + (this.state % Math.min(2 * spread, pool.length))]);
  }
}
