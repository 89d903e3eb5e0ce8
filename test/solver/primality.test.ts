import { describe, expect, it } from 'vitest';
import { modPow } from '../../src/solver/integers/arithmetic.js';
import { isProbablePrime } from '../../src/solver/integers/primes.js';
import { holds, isChainFor, nextPrimeOf } from '../../src/solver/primality/certificate.js';
import { classPolynomial, discriminants } from '../../src/solver/primality/class-polynomials.js';
import { proveByCurves } from '../../src/solver/primality/curves.js';
import { SupposedField } from '../../src/solver/primality/field.js';
import { passesLucasLehmer, proveByNeighbour } from '../../src/solver/primality/neighbours.js';
import { neighbouringPrime } from '../../src/solver/properties/primality.js';
import { ask, askText } from '../support/ask.js';
import { isPrime, range, seeded } from '../support/oracles.js';

/** Chernick's Carmichael numbers (6k + 1)(12k + 1)(18k + 1), from k on. */
function carmichael(start, count) {
  const found = [];
  for (let k = start; found.length < count; k++) {
    const factors = [6n, 12n, 18n].map((multiple) => multiple * k + 1n);
    if (factors.every(isProbablePrime)) found.push(factors.reduce((a, b) => a * b));
  }
  return found;
}

/** They pass the strong test to each of the first 12 and 13 prime bases, and to base 2. */
const STRONG = [318665857834031151167461n, 3317044064679887385961981n, 2n ** 67n - 1n, 2n ** 128n + 1n];
const COMPOSITES = [...STRONG, ...carmichael(10n ** 7n, 6), (2n ** 61n - 1n) ** 2n];

describe('proofs from n − 1 and n + 1', () => {
  it('tell the primes from the composite numbers, with no test before them', () => {
    for (const n of range(500, 6000).map((k) => 2 * k + 1))
      expect(proveByNeighbour(BigInt(n)) !== undefined && !isPrime(n), String(n)).toBe(false);
    const proved = range(500, 6000).filter((k) => proveByNeighbour(BigInt(2 * k + 1)));
    expect(proved.length).toBeGreaterThan(1200);
  });

  it.each([
    ['n-1', 1n],
    ['n+1', -1n],
  ])('agree with the probable-prime test on numbers that suit %s', (method, sign) => {
    const numbers = range(1, 400).map((k) => BigInt(k) * 6n ** 50n + sign);
    expect(numbers.map((n) => proveByNeighbour(n)?.method)).toEqual(
      numbers.map((n) => (isProbablePrime(n) ? method : undefined)),
    );
  });

  it('refuse Carmichael numbers whose n − 1 is all small primes, and strong pseudoprimes', () => {
    for (const n of [561n, 1105n, 1729n, 41041n, 825265n, 321197185n, 3215031751n, ...COMPOSITES])
      expect(proveByNeighbour(n)).toBeUndefined();
  });

  it('find a witness where every small number is a square', () => {
    const factorial = (k) => range(1, k).reduce((all, each) => all * BigInt(each), 1n);
    expect([factorial(154) + 1n, factorial(166) - 1n].map((n) => proveByNeighbour(n).method)).toEqual(['n-1', 'n+1']);
  });

  it("find Mersenne's primes", () => {
    expect(range(3, 1300).filter(passesLucasLehmer)).toEqual([
      3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279,
    ]);
  });
});

describe('proofs by elliptic curves', () => {
  const listed = (size) => {
    for (const each of discriminants()) if (each.size === size) return each;
    return undefined;
  };

  it('have the known class numbers and polynomials', () => {
    const first = [...discriminants()].filter(({ classNumber }) => classNumber === 1).map(({ size }) => size);
    expect(first).toEqual([3, 4, 7, 8, 11, 19, 43, 67, 163]);
    expect(classPolynomial(listed(163))).toEqual([640320n ** 3n, 1n]);
    expect(classPolynomial(listed(23))).toEqual([12771880859375n, -5151296875n, 3491750n, 1n]);
    expect(listed(420)).toMatchObject({ classNumber: 8, factors: [-4, -3, 5, -7] });
  });

  it('take roots, also where n − 1 has a high power of 2', () => {
    const n = 3n * 2n ** 66n + 1n;
    const field = new SupposedField(n);
    for (const x of [2n, 12345n, n - 7n]) expect([x, n - x]).toContain(field.squareRoot((x * x) % n));
    expect([1n, 2n, 3n, 4n]).toContain(field.rootOf([24n, -50n, 35n, -10n, 1n]));
  });

  it('are found for seeded primes, and each link holds', () => {
    const random = seeded(1);
    for (const digits of [20, 21, 25, 30, 40, 50, 70, 90]) {
      const n = neighbouringPrime(
        BigInt(
          `2${range(2, digits)
            .map(() => random(0, 9))
            .join('')}`,
        ),
        1n,
      );
      const links = proveByCurves(n);
      expect([links.every(holds), isChainFor(n, links)]).toEqual([true, true]);
    }
  });

  it('are found for no composite number, with no test before them', () => {
    for (const n of COMPOSITES) expect(proveByCurves(n), String(n)).toBeUndefined();
  });

  it('fail once any number of a link is changed, or a link is left out', () => {
    const n = 10n ** 40n + 121n;
    const links = proveByCurves(n);
    for (const field of ['n', 'trace', 'cofactor', 'a', 'y'])
      expect(
        holds({ ...links[0], [field]: links[0][field] + (field === 'trace' ? links[0].cofactor : 2n) }),
        field,
      ).toBe(false);
    expect([isChainFor(n, links.slice(1)), isChainFor(n, links.slice(0, -1))]).toEqual([false, false]);
  });

  it('fail where the order is too small, though the point has it', () => {
    const [link] = proveByCurves(10n ** 40n + 121n);
    const q = nextPrimeOf(link);
    expect(holds({ ...link, cofactor: q })).toBe(false);
  });

  it('fail for a product of two primes on which the point has the right order modulo only one', () => {
    const [link] = proveByCurves(10n ** 40n + 121n);
    const n = link.n * 1_000_003n;
    expect(holds({ ...link, n, trace: link.trace + n - link.n })).toBe(false);
  });
});

describe('a prime in a reply', () => {
  it.each([
    ['2^521-1', 'lucas-lehmer', 'Lucas-Lehmer'],
    ['3*2^189+1', 'n-1', "Pocklington's"],
    ['94!-1', 'n+1', "Morrison's"],
    ['10^100+267', 'curves', "Hasse's"],
  ])('%s is proved by %s, with its working', async (n, method, words) => {
    expect(await ask(`/check ${n} is prime`)).toMatchObject({ holds: true, proved: true, proofs: [{ method }] });
    expect(await askText(`/check ${n} is prime show:steps`)).toContain(words);
  });

  it("has a certificate whose rows are PARI/GP's", async () => {
    const { proofs, probable } = await ask('/factor 2^128+1');
    const [[n, trace, cofactor, , point]] = JSON.parse(proofs[0].certificate.replace(/-?\d+/g, '"$&"'));
    expect([probable, n, (BigInt(n) + 1n - BigInt(trace)) % BigInt(cofactor), point.length]).toEqual([
      [],
      '5704689200685129054721',
      0n,
      2,
    ]);
  });

  it('stays probable where no proof is begun, and says so', async () => {
    const line = '/check 10^800+1537 is prime';
    expect(await ask(line)).toMatchObject({ holds: true, proved: false, certainty: 'probable', proofs: [] });
    expect(await askText(line)).toContain('which is no proof');
  });

  it('spares the solver its condition where the proof is cheap', async () => {
    expect((await ask('/solve x^2 = 2 mod 10^40+121')).certainty).not.toBe('conditional');
    expect((await ask('/solve x^2 = 4 mod 10^100+267')).certainty).toBe('conditional');
  });
});

describe('long modular powers', () => {
  it('agree with plain squaring, at each size of the kernel and beyond', () => {
    const random = seeded(2);
    const draw = (bits) =>
      BigInt(
        `0b1${range(2, bits)
          .map(() => random(0, 1))
          .join('')}`,
      );
    const plain = (base, exponent, m) =>
      [...exponent.toString(2)].reduce((x, bit) => (x * x * (bit === '1' ? base : 1n)) % m, 1n);
    for (const bits of [100, 129, 130, 131, 174, 175, 1000, 5399, 5400, 5500])
      for (const m of [draw(bits) | 1n, 2n * draw(bits), 2n ** BigInt(bits) - 1n])
        for (const base of [draw(bits), m - 1n, 0n]) {
          const exponent = draw(130);
          expect(modPow(base, exponent, m)).toBe(plain(base, exponent, m));
        }
  });
});
