import { describe, expect, it } from 'vitest';
import { classGroup } from '../../src/solver/class-group/class-group.js';
import { withControl } from '../../src/solver/control.js';
import { factorize, primeFactors } from '../../src/solver/factoring/factorize.js';
import { sieveDivisor } from '../../src/solver/factoring/quadratic-sieve.js';
import { formClasses } from '../../src/solver/forms/classes.js';
import { composeForms, formPowers } from '../../src/solver/forms/compose.js';
import { equivalenceOf } from '../../src/solver/forms/equivalence.js';
import { substitute, takeForms } from '../../src/solver/forms/form.js';
import { formCycle } from '../../src/solver/forms/reduce.js';
import { exactSqrt } from '../../src/solver/integers/roots.js';
import { solutionClasses } from '../../src/solver/pell/classes.js';
import { PrincipalCycle } from '../../src/solver/pell/principal-cycle.js';
import { positiveMembers } from '../../src/solver/pell/sequence.js';
import { sievedCycle } from '../../src/solver/pell/sieved-cycle.js';
import { pairSize } from '../../src/solver/pell/size.js';
import { solvePellLazily } from '../../src/solver/pell/solve.js';
import { neighbouringPrime } from '../../src/solver/properties/primality.js';
import { ask } from '../support/ask.js';
import { range, seeded } from '../support/oracles.js';

const random = seeded(17);
const digits = (count) =>
  BigInt(
    range(1, count)
      .map((place) => random(place === 1 ? 1 : 0, 9))
      .join(''),
  );
const isDiscriminant = (d) => ((d % 4n) + 4n) % 4n < 2n && exactSqrt(d) === undefined;
const key = ({ a, b, c }) => `${a},${b},${c}`;

/** One name for each class: the reduced form, or the least of its cycle. */
const classOf = (form, d) => (d < 0n ? key(form) : [...formCycle(form)].map(key).sort()[0]);

describe('the class group from relations', () => {
  it('has as many classes as the list of reduced forms', () => {
    const seededOnes = range(1, 400).map(
      (run) => (run % 2 ? 1n : -1n) * digits(3 + (run % 6)) * [1n, 1n, 4n, 9n, 36n][run % 5],
    );
    for (const d of [...range(-150, 150).map(BigInt), ...seededOnes].filter(isDiscriminant))
      expect([d, classGroup(d).count]).toEqual([d, BigInt(formClasses(d).length)]);
  });

  it('has generators whose powers give every class once', () => {
    for (const d of [
      -3299n,
      -4027n,
      -5460n,
      -2700n,
      229n,
      1596n,
      32009n,
      ...range(1, 60).map((run) => (run % 2 ? 4n : -4n) * digits(4)),
    ].filter(isDiscriminant)) {
      const { structure, generators, count } = classGroup(d);
      let members = formClasses(d).slice(0, 1);
      for (const [index, generator] of generators().entries()) {
        const { forms } = takeForms(formPowers(generator), Number(structure[index]));
        expect([d, classOf(forms.at(-1), d), (structure[index - 1] ?? 0n) % structure[index]]).toEqual([
          d,
          classOf(members[0], d),
          0n,
        ]);
        members = [members[0], ...members.flatMap((member) => forms.map((power) => composeForms(member, power)))];
      }
      expect([d, BigInt(new Set(members.map((member) => classOf(member, d))).size)]).toEqual([d, count]);
    }
  });

  it.each([
    ['-3299', '27', ['9', '3']],
    ['-100000000000000000039', '8839368315', ['8839368315']],
    ['-10^34-3', '11269452925585776', ['5634726462792888', '2']],
  ])('/form classes %s', async (typed, count, structure) => {
    expect(await ask(`/form classes ${typed}`)).toMatchObject({
      count,
      structure,
      certainty: typed === '-3299' ? 'proved' : 'conditional',
    });
  });
});

describe('the unit from relations', () => {
  it('is the one that the walk and giant steps prove least', () => {
    for (const d of range(1, 200)
      .map((run) => digits(8 + (run % 11)) * (run % 9 === 0 ? 25n : 1n))
      .filter((n) => exactSqrt(n) === undefined)) {
      const [sieved, proved] = [sievedCycle(d), new PrincipalCycle(d)];
      const facts = ({ unit, negativeUnit }) => [d, pairSize(unit), negativeUnit !== undefined];
      expect(facts(sieved)).toEqual(facts(proved));
    }
  });

  it('comes with the same classes for other n as theirs', () => {
    let solvable = 0;
    for (const run of range(1, 120)) {
      const d = digits(11 + (run % 7)) * (run % 9 === 0 ? 49n : 1n);
      const [sieved, proved] = [sievedCycle(d), new PrincipalCycle(d)];
      if (proved.regulator < 300) continue;
      const x = digits(9);
      for (const n of [x * x - d * 9n, d - x * x, 4n, -4n, ...range(1, 6).map(() => BigInt(random(-900, 900) || 2))]) {
        const facts = (cycle) =>
          positiveMembers(solutionClasses(cycle, n, primeFactors(n)), cycle.unit, 1n, 3).map(pairSize);
        const expected = facts(proved);
        expect([d, n, facts(sieved)]).toEqual([d, n, expected]);
        if (expected.length > 0) solvable++;
      }
    }
    expect(solvable).toBeGreaterThan(250);
  });

  it('finds a short solution beside a unit of 10^17 digits', async () => {
    const d = 10n ** 35n + 103n;
    const x = 10n ** 18n + 1n;
    const { solutions, certainty, assumesRiemann } = await ask(`/pell ${d} n:${x * x - 9n * d}`);
    expect([solutions, certainty, assumesRiemann]).toEqual([[{ x: String(x), y: '3' }], 'conditional', true]);
  });

  it('serves a hyperbola too, which then names the hypothesis', async () => {
    const hyperbola = '/solve x^2 - (10^35+103)y^2 = (10^18+1)^2 - 9(10^35+103)';
    expect(await ask(`${hyperbola} count:4`)).toMatchObject({
      solutions: expect.arrayContaining([{ x: String(10n ** 18n + 1n), y: '3' }]),
      finite: false,
      certainty: 'conditional',
    });
    const [x, y] = [String(10n ** 18n + 1n), '3'];
    expect(await ask(`${hyperbola} over:positive`)).toMatchObject({
      solutions: [{ x, y }],
      finite: false,
      abridged: true,
    });
    expect(await ask(`${hyperbola}, y < 0 within:10^30`)).toMatchObject({
      solutions: [`-${x}`, x].map((value) => ({ x: value, y: '-3' })),
      abridged: false,
    });
    expect(await ask(`${hyperbola}, x > 0, 0 < y < 100`)).toMatchObject({ solutions: [{ x, y }], finite: true });
  });

  it('keeps a digit count above 2^53 exact, and names its hypothesis', async () => {
    expect(await ask('/pell 10^35+103')).toMatchObject({
      size: { x: { digits: '94125282398506462', first: '11779464378827721051' } },
      assumesRiemann: true,
      certainty: 'conditional',
    });
  });

  it('is proved on request', async () => {
    const [quick, proved] = [await ask('/pell 10^26+67'), await ask('/pell 10^26+67 prove:true')];
    expect([quick.assumesRiemann, proved.assumesRiemann, proved.certainty, proved.size]).toEqual([
      true,
      false,
      'proved',
      quick.size,
    ]);
  });

  it('is not needed where a modulus rules out n', async () => {
    expect(await ask('/pell 10^49+3 n:-1')).toMatchObject({ solutions: [], finite: true, certainty: 'proved' });
  });
});

it('splits seeded semiprimes of every length that the sieve takes', () => {
  for (const length of range(1, 40).map((run) => 10 + (run % 14))) {
    const [p, q] = [neighbouringPrime(digits(length), 1n), neighbouringPrime(digits(length + 1), 1n)];
    expect([p, q]).toContain(sieveDivisor(p * q, () => false));
  }
});

it('tells equivalent forms from others as the list of classes does', () => {
  for (const d of [-23n, -84n, -3299n, 229n, 316n, 1596n, 12n]) {
    const forms = formClasses(d).slice(0, 8);
    const moved = forms.map((form) =>
      range(1, 5).reduce(
        (f) =>
          substitute(f, [
            [0n, -1n],
            [1n, BigInt(random(-9, 9))],
          ]),
        form,
      ),
    );
    const table = forms.map((form) => moved.map((other) => equivalenceOf(form, other)));
    expect(table.map((row) => row.map(Boolean))).toEqual(forms.map((_, i) => forms.map((_other, j) => i === j)));
    expect(table.map((row, i) => substitute(forms[i], row[i]))).toEqual(moved);
  }
});

describe('forms whose cycles are too long to walk', () => {
  it('are placed on the principal cycle exactly where the cycle holds them', () => {
    for (const d of range(1, 40)
      .map((run) => 4n * digits(8) + BigInt(run % 2))
      .filter(isDiscriminant)) {
      const principal = new Set([...formCycle({ a: 1n, b: d % 2n, c: ((d % 2n) - d) / 4n })].map(key));
      if (principal.size < 200) continue;
      const { locate } = classGroup(d).infrastructure;
      const forms = formClasses(d).slice(0, 12);
      expect([d, forms.map((form) => locate(form) !== undefined)]).toEqual([
        d,
        forms.map((form) => principal.has(key(form))),
      ]);
    }
  });

  it('are told apart by the class group', async () => {
    // The period for this prime is odd, so −1 is a norm. For one that is 3 modulo 4 it never is.
    const withOpposite = (p) => ask(`/form equivalent (3, 0, -3*(${p})) second:(-3, 0, 3*(${p}))`);
    expect(await withOpposite('10^30+57')).toMatchObject({ equivalent: true, substitution: null, certainty: 'proved' });
    expect(await withOpposite('10^30+99')).toMatchObject({ equivalent: false, certainty: 'conditional' });
  });
});

describe('hard work', () => {
  class Stopped extends Error {}
  const semiprime = neighbouringPrime(3n * 10n ** 26n, 1n) * neighbouringPrime(7n * 10n ** 26n, 1n);
  const factor = () => factorize(semiprime).factors.length;
  const countClasses = () => solvePellLazily(10n ** 33n + 61n, 7n, {}).classCount;

  it.each([
    ['Factoring by elliptic curves', factor],
    ['Choosing primes for the sieve', factor],
    ['Factoring by the quadratic sieve', factor],
    ['Combining the relations', factor],
    ['Sieving for relations', countClasses],
    ['Reducing the relations', countClasses],
    ['Taking determinants', countClasses],
    ['Solving for a class', countClasses],
  ])('can be stopped while "%s", and is then done again as if it had not been', (wanted, work) => {
    let visits = 0;
    const checkpoint = (stage) => {
      if (stage === wanted && ++visits === 3) throw new Stopped();
    };
    expect(() => withControl({ checkpoint, timeIsShort: () => false }, work)).toThrow(Stopped);
    expect(Number(work())).toBe(2);
  });
});
