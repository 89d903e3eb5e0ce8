import { limitError, verify } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { abs, removeFactor } from '../integers/arithmetic.js';
import { type PrimePower, productOf } from '../integers/congruences.js';
import { isProbablePrime, primesUpTo } from '../integers/primes.js';
import { merged, requireNonZero } from './factorize.js';
import { excludeByResidues, type ResidueWorking } from './gauss-residues.js';
import { type RootWorking, splitByRoots } from './gauss-roots.js';
import { asPerfectPower } from './perfect-power.js';

export interface GaussFactorization {
  readonly factors: readonly PrimePower[];
  /** Found by plain division before the method starts. */
  readonly divided: readonly PrimePower[];
  /** What is left for the method, once any perfect power is taken out too. */
  readonly m: bigint;
  readonly residues?: ResidueWorking;
  readonly roots?: readonly RootWorking[];
}

/** Each prime factor halves the chance that −D is a residue, so a large number loses its smallest ones first. */
const TRIAL_DIVISION_ABOVE = 10n ** 8n;

function lowestBase({ p, e }: PrimePower): PrimePower {
  const power = p > 1n ? asPerfectPower(p) : undefined;
  return power ? lowestBase({ p: power.p, e: e * power.e }) : { p, e };
}

function byResidues({ p: m, e }: PrimePower): Pick<GaussFactorization, 'factors' | 'residues'> {
  const residues = excludeByResidues(m);
  const small = residues.divisors.map((p) => ({ p, e: removeFactor(m, p).exponent }));
  const factors = [...small, { p: m / productOf(small), e: 1 }].map((factor) => ({ p: factor.p, e: factor.e * e }));
  return { factors, residues };
}

function byRoots(start: PrimePower): Pick<GaussFactorization, 'factors' | 'roots'> {
  const roots: RootWorking[] = [];
  const split = (part: PrimePower): PrimePower[] => {
    const { p, e } = lowestBase(part);
    if (isProbablePrime(p)) return [{ p, e }];
    const working = splitByRoots(p);
    roots.push(working);
    return [working.divisor, p / working.divisor].flatMap((divisor) => split({ p: divisor, e }));
  };
  return { factors: split(start), roots };
}

/** Factors |n| by one of Gauss's two methods alone, with the working that found each factor. */
export function factorAsGauss(n: bigint, method: 'gauss-residues' | 'gauss-roots'): GaussFactorization {
  requireNonZero(n);
  if (abs(n) > LIMITS.gaussMethods) {
    throw limitError(
      `Gauss's methods work here up to ${grouped(LIMITS.gaussMethods)}. A larger number can be factored without them.`,
    );
  }
  const divided: PrimePower[] = [];
  let remaining = abs(n);
  for (const p of primesUpTo(100).map(BigInt)) {
    if (p > 2n && remaining < TRIAL_DIVISION_ABOVE) break;
    const { exponent, rest } = removeFactor(remaining, p);
    if (exponent > 0) divided.push({ p, e: exponent });
    remaining = rest;
  }
  const odd = lowestBase({ p: remaining, e: 1 });
  const working = odd.p === 1n ? { factors: [] } : (method === 'gauss-residues' ? byResidues : byRoots)(odd);
  const factors = merged([...divided, ...working.factors].filter(({ p }) => p > 1n));
  verify(
    productOf(factors) === abs(n) && factors.every(({ p }) => isProbablePrime(p)),
    'the factors are primes that multiply back',
  );
  return { ...working, factors, divided, m: odd.p };
}
