import { certificateText } from '../solver/primality/certificate.js';
import type { PrimeProof } from '../solver/primality/prove.js';
import { proofOf } from '../solver/primality/prove.js';
import type { Certainty } from './certainty.js';

const METHOD_NAMES: Record<PrimeProof['method'], string> = {
  'lucas-lehmer': 'the Lucas-Lehmer test',
  'n-1': "the factors of n − 1, with Pocklington's theorem",
  'n+1': "the factors of n + 1, with Morrison's theorem",
  curves: 'elliptic curves. The JSON has the certificate',
};

export const provedPrime = ({ method }: PrimeProof): Certainty => ({ kind: 'proved', by: METHOD_NAMES[method] });

/** How each of these primes was proved, for those above 2⁶⁴ that were. */
export const primeProofsJson = (primes: readonly bigint[]): object[] =>
  primes.flatMap((n) => {
    const proof = proofOf(n);
    if (!proof) return [];
    const witnesses = 'witnesses' in proof ? proof.witnesses : undefined;
    return [
      {
        n,
        method: proof.method,
        certificate: proof.method === 'curves' ? certificateText(proof.links) : undefined,
        witnesses,
      },
    ];
  });
