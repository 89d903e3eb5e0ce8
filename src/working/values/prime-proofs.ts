import { assertDefined } from '../../errors.js';
import { grouped } from '../../limits.js';
import { plural } from '../../render/numbers.js';
import { m, say } from '../../render/steps/notation.js';
import type { WorkedStep } from '../../render/steps/step.js';
import { step } from '../../render/steps/step.js';
import { isProbablePrime } from '../../solver/integers/primes.js';
import { sortedSet } from '../../solver/integers/spans.js';
import type { Link } from '../../solver/primality/certificate.js';
import { nextPrimeOf } from '../../solver/primality/certificate.js';
import type { NeighbourProof } from '../../solver/primality/neighbours.js';
import type { PrimeProof } from '../../solver/primality/prove.js';
import { factored, someOf } from '../by-hand.js';

const MOST_FACTORS_SHOWN = 6;

export const lucasLehmerStep = (exponent: number, isPassed: boolean): WorkedStep =>
  isProbablePrime(BigInt(exponent))
    ? step(
        'computation',
        say`The number is ${m`2^${exponent} - 1`}, so the Lucas-Lehmer test decides. Start from 4, and replace ${m`s`} by ${m`s^2 - 2`} modulo the number, ${grouped(exponent - 2)} times.`,
        say`The number is prime exactly if that ends in 0. ${isPassed ? 'It does.' : 'It does not, so the number is composite.'}`,
      )
    : step(
        'factor',
        say`The number is ${m`2^${exponent} - 1`}, and ${m`2^a - 1`} divides ${m`2^(a*b) - 1`}. Since ${exponent} is composite, so is the number.`,
      );

function neighbourSteps({ method, witnesses }: NeighbourProof): WorkedStep[] {
  const isBelow = method === 'n-1';
  const order = isBelow ? m`n - 1` : m`n + 1`;
  const part =
    witnesses.length > MOST_FACTORS_SHOWN
      ? m`F = ${factored(witnesses.slice(0, MOST_FACTORS_SHOWN))}*…`
      : m`F = ${factored(witnesses)}`;
  const used = someOf(sortedSet(witnesses.map(({ witness }) => witness)));
  return [
    step(
      'factor',
      say`Call the number ${m`n`}. Then ${order} has the factor ${part}, which is larger than ${m`√n + 1`}.`,
    ),
    step(
      'computation',
      isBelow
        ? say`For each prime ${m`q`} of ${m`F`}, a computation found a base ${m`a`} with ${m`a^(n - 1) ≡ 1 mod n`}, for which ${m`a^((n - 1)/q) - 1`} has no factor in common with ${m`n`}. It used ${m`a = ${used}`}.`
        : say`For each prime ${m`q`} of ${m`F`}, a computation found a Lucas sequence that comes back to its start modulo ${m`n`} after ${order} terms, but modulo no prime of ${m`n`} after ${m`(n + 1)/q`}. Up to squares, these sequences share one discriminant.`,
    ),
    step(
      'size',
      say`So by ${isBelow ? "Pocklington's" : "Morrison's"} theorem every prime factor of ${m`n`} is ${isBelow ? '1 more than' : '1 more or 1 less than'} a multiple of ${m`F`}, and thus larger than ${m`√n`}.`,
      say`Two such factors would be too large together, so ${m`n`} is prime.`,
    ),
  ];
}

function curveSteps(links: readonly Link[]): WorkedStep[] {
  const [first, last] = [assertDefined(links[0]), assertDefined(links.at(-1))];
  const digits = (n: bigint): string => plural(String(n).length, 'digit');
  return [
    step(
      'size',
      say`Call the number ${m`n`}. Modulo a prime ${m`p`}, an elliptic curve has at most ${m`(√p + 1)^2`} points, by Hasse's theorem.`,
      say`So if a point has a prime order ${m`q > (√(√n) + 1)^2`} modulo every prime of ${m`n`}, none of those primes is below ${m`√n`}, and ${m`n`} is prime.`,
    ),
    step(
      'computation',
      say`A computation found a curve and a point whose order is ${m`q = ${nextPrimeOf(first)}`}.`,
      links.length > 1 &&
        say`That this ${m`q`} is prime is proved in the same way, and so on, through ${plural(links.length, 'curve')} in all.`,
      say`The last order has ${digits(nextPrimeOf(last))}. It passes the Baillie-PSW test, which no composite number below 2⁶⁴ does.`,
      say`The answer's JSON, from the Export menu or the flag for it, has the whole certificate. The function primecertisvalid of PARI/GP checks it.`,
    ),
  ];
}

export const primeProofSteps = (proof: PrimeProof): WorkedStep[] =>
  proof.method === 'lucas-lehmer'
    ? [lucasLehmerStep(proof.exponent, true)]
    : proof.method === 'curves'
      ? curveSteps(proof.links)
      : neighbourSteps(proof);
