import type { Sign } from '../integers/arithmetic.js';
import type { Rational } from '../integers/rational.js';
import { isqrt } from '../integers/roots.js';
import type { Univariate } from '../polynomials/univariate.js';
import type { ExactForm, Surd } from './surd.js';
import { exactFormOf } from './surd.js';
import { type Enclosure, spanning } from './terms.js';

/** A number that is known only through ever narrower enclosures. */
export interface Computable {
  readonly kind: 'computable';
  /** An enclosure narrower than 2^-bits. */
  enclose(bits: number): Enclosure;
  /** Present where the number is known as a root of this polynomial. */
  readonly polynomial?: Univariate;
  /** The sign of the number minus a fraction, where that can be decided. Absent where it is known to be irrational. */
  compare?(candidate: Rational): Sign | undefined;
}

/** Anything that has a continued fraction. */
export type Value =
  | { readonly kind: 'rational'; readonly value: Rational }
  | { readonly kind: 'surd'; readonly surd: Surd }
  | { readonly kind: 'interval'; readonly enclosure: Enclosure }
  | Computable;

/** An enclosure narrower than 2^-bits, except for an interval, which stays as it is. */
export function enclose(value: Value, bits: number): Enclosure {
  if (value.kind === 'rational') return { low: value.value, high: value.value };
  if (value.kind === 'interval') return value.enclosure;
  if (value.kind === 'computable') return value.enclose(bits);
  const { p, q, d } = value.surd;
  const shift = BigInt(Math.ceil(bits) + 1);
  const flip = q < 0n ? -1n : 1n;
  const top = (p << shift) + isqrt(d << (2n * shift));
  return spanning({ p: flip * top, q: (flip * q) << shift }, { p: flip * (top + 1n), q: (flip * q) << shift });
}

/** The interval without its ends: shrunk by so little that no term or simple fraction is lost with them. */
export function openInterval({ low, high }: Enclosure): Value {
  const scale = 16n * (low.q * high.q) ** 2n;
  const enclosure = {
    low: { p: low.p * scale + 1n, q: low.q * scale },
    high: { p: high.p * scale - 1n, q: high.q * scale },
  };
  return { kind: 'interval', enclosure };
}

export function exactForm(value: Value): ExactForm | undefined {
  if (value.kind === 'surd') return exactFormOf(value.surd);
  return value.kind === 'rational'
    ? { p: value.value.p, q: 0n, d: 0n, r: value.value.q, squarefreeProved: true }
    : undefined;
}
