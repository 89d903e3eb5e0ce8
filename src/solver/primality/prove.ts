import { LIMITS } from '../../limits.js';
import { checkpoint, isControlled, perRequest, timeIsShort, untilTimeIsUp, whileThereIsTime } from '../control.js';
import { roughDigits } from '../integers/arithmetic.js';
import { TEST_IS_PROOF_BELOW } from '../integers/primes.js';
import type { Link } from './certificate.js';
import { proveByCurves } from './curves.js';
import type { NeighbourProof } from './neighbours.js';
import { mersenneExponent, passesLucasLehmer, proveByNeighbour } from './neighbours.js';

export type PrimeProof =
  | { readonly method: 'lucas-lehmer'; readonly exponent: number }
  | NeighbourProof
  | { readonly method: 'curves'; readonly links: readonly Link[] };

/** Up to so many digits a proof takes a few hundredths of a second, and is made for any prime that an answer rests on. */
const CHEAP_DIGITS = { curves: 60, neighbours: 400 };
/** A request may meet very many primes, and only the first are proved unasked. */
const MOST_CHEAP_PROOFS = 24;
const SHARE_OF_TIME = 0.88;
/** The search for curves takes about this part of the work, and making them the rest. */
const SEARCH_PART = 0.55;
/** The first curve may take this part of the time, since it is the one for which there is no going back. */
const HEAD_START = 0.3;

const proofs = perRequest(() => new Map<bigint, PrimeProof | undefined>());

const mersenneVerdicts = perRequest(() => new Map<number, boolean>());

export function isMersennePrime(exponent: number): boolean {
  const verdict = mersenneVerdicts().get(exponent) ?? passesLucasLehmer(exponent);
  mersenneVerdicts().set(exponent, verdict);
  return verdict;
}

function byForm(n: bigint): PrimeProof | undefined {
  const exponent = mersenneExponent(n);
  if (exponent !== undefined) return isMersennePrime(exponent) ? { method: 'lucas-lehmer', exponent } : undefined;
  return proveByNeighbour(n);
}

function byCurves(n: bigint, onProgress?: (done: number) => void): PrimeProof | undefined {
  const links = proveByCurves(n, onProgress);
  return links && { method: 'curves', links };
}

/** The proof of a probable prime above 2⁶⁴, where one has been made or is quick to make. */
export function proofOf(n: bigint): PrimeProof | undefined {
  const known = proofs();
  if (n < TEST_IS_PROOF_BELOW || known.has(n)) return known.get(n);
  if (known.size >= MOST_CHEAP_PROOFS) {
    if (isControlled()) return undefined;
    // Outside a request, nothing else empties the store.
    known.clear();
  }
  const digits = roughDigits(n) - 1;
  const hasQuickForm = digits <= CHEAP_DIGITS.neighbours || mersenneVerdicts().has(mersenneExponent(n) ?? 0);
  const proof = (hasQuickForm ? byForm(n) : undefined) ?? (digits <= CHEAP_DIGITS.curves ? byCurves(n) : undefined);
  known.set(n, proof);
  return proof;
}

/** Whether a number that has passed the Baillie-PSW test is still without a proof. */
export const isOnlyProbable = (n: bigint): boolean => n >= TEST_IS_PROOF_BELOW && proofOf(n) === undefined;

/** Tries to prove a probable prime in the time that is left. It gives up early where its pace shows that time will not do. Curves are tried up to `mostDigits`. */
export function proveInTime(n: bigint, mostDigits: number = LIMITS.provedDigits): void {
  if (n < TEST_IS_PROOF_BELOW || proofs().get(n)) return;
  let furthest = 0;
  const onProgress = (done: number): void => {
    furthest = Math.max(furthest, done);
    checkpoint('Proving a prime', SEARCH_PART * furthest);
  };
  const isBehind = (): boolean => timeIsShort(furthest === 1 ? SHARE_OF_TIME : HEAD_START + SEARCH_PART * furthest);
  const isShortEnough = roughDigits(n) - 1 <= mostDigits;
  const proof =
    whileThereIsTime(SHARE_OF_TIME, () => byForm(n)) ??
    (isShortEnough ? untilTimeIsUp(isBehind, () => byCurves(n, onProgress)) : undefined);
  proofs().set(n, proof);
}
