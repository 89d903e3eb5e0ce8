import { fact, say } from '../../render/steps/notation.js';
import type { WorkedStep } from '../../render/steps/step.js';
import { display, resting, step, stressed } from '../../render/steps/step.js';
import { partialFactorization } from '../../solver/factoring/factorize.js';
import { floorDiv, mod, roughDigits } from '../../solver/integers/arithmetic.js';
import { primesUpTo } from '../../solver/integers/primes.js';
import { iroot, isqrt } from '../../solver/integers/roots.js';
import { isOnlyProbable, proofOf } from '../../solver/primality/prove.js';
import { isPrime, lucasLehmerExponent, smallFactor } from '../../solver/properties/primality.js';
import type { Property } from '../../syntax/vocabulary/properties.js';
import { valuesGrid } from '../tables.js';
import { lucasLehmerStep, primeProofSteps } from './prime-proofs.js';

/** Trial division is shown up to the square of this. */
const LARGEST_TRIAL = 10_000n;

function primalitySteps(n: bigint): WorkedStep[] {
  if (n < 2n) return [step('evaluation', say`A prime or a composite number is at least 2, and ${fact`${n} < 2`}.`)];
  const p = smallFactor(n) ?? (roughDigits(n) < 100 ? partialFactorization(n).factors[0]?.p : undefined);
  if (p !== undefined && p < n)
    return [
      step('factor', say`The number has a proper factor: ${stressed(fact`${n} = ${p}*${n / p}`)}. So it is composite.`),
    ];
  const [root, exponent, isPassed] = [isqrt(n), lucasLehmerExponent(n), isPrime(n)];
  if (exponent !== undefined) return [lucasLehmerStep(exponent, isPassed)];
  const proof = isPassed ? proofOf(n) : undefined;
  if (proof) return primeProofSteps(proof);
  if (root > LARGEST_TRIAL) {
    const verdict = !isPassed
      ? 'It fails, and every prime passes, so it is composite.'
      : isOnlyProbable(n)
        ? 'It passes. No composite number is known to pass, but at this size that is no proof, and none was found in time.'
        : 'It passes, and a published computation shows that no composite number below 2⁶⁴ does. So it is prime.';
    return [
      step(
        'computation',
        say`Trial division would be too long, so ${n} is put to the Baillie-PSW test: a strong Fermat test to base 2, and a Lucas test. ${verdict}`,
      ),
    ];
  }
  const rows = primesUpTo(Number(root)).map((q) => [BigInt(q), n % BigInt(q)] as const);
  const bound = step(
    'size',
    say`A composite number has a prime factor no larger than its square root. Since ${fact`${n} < ${root + 1n}^2`}, only primes up to ${root} need to be tried.`,
  );
  if (rows.length === 0) return [bound, step('divisors', say`There are none, so ${n} is prime.`)];
  const facts = resting(rows.map(([q, remainder]) => fact`${n} ≡ ${remainder} mod ${q}`));
  return [
    bound,
    step(
      'divisors',
      say`Divide ${n} by each of them.`,
      valuesGrid(['prime', 'leaves'], rows),
      facts,
      say`Each division leaves a remainder, so ${n} is prime.`,
    ),
  ];
}

/** Why an integer has a property or lacks it, where a first course has a way to see that. */
export function propertySteps(n: bigint, property: Property): WorkedStep[] {
  if (property === 'prime' || property === 'composite') return primalitySteps(n);
  if (property === 'even' || property === 'odd')
    return [step('residues', say`Divide by 2: ${fact`${n} = 2*${floorDiv(n, 2n)} + ${mod(n, 2n)}`}.`)];
  if ((property !== 'square' && property !== 'cube') || n < 0n) return [];
  const k = property === 'square' ? 2 : 3;
  const root = iroot(n, k);
  return [
    root ** BigInt(k) === n
      ? step('squeeze', say`It is a ${property}: ${stressed(fact`${n} = ${root}^${k}`)}.`)
      : step(
          'squeeze',
          say`It lies strictly between two neighbouring ${property}s, so it is none.`,
          display(fact`${root}^${k} < ${n} < ${root + 1n}^${k}`),
        ),
  ];
}
