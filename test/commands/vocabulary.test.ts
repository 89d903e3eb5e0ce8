import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { freeLetters } from '../../src/questions/read-claim.js';
import { claimsIn } from '../../src/syntax/english/chat.js';
import { printFormula } from '../../src/syntax/formula/print.js';
import { readSentence } from '../../src/syntax/formula/sentence.js';
import { FUNCTIONS, VOCABULARY } from '../../src/syntax/vocabulary/functions.js';
import { ask, askText, failureOf } from '../support/ask.js';
import { abs, gcd, isPrime, range, seeded } from '../support/oracles.js';

const random = seeded(3);
const divisors = (n) => range(1, n).filter((d) => n % d === 0);
const residue = (a, m) => ((a % m) + m) % m;
const powers = (a, m) =>
  range(1, m)
    .reduce((list) => [...list, (list.at(-1) * a) % m], [1])
    .slice(1);
const recurrence = (first, second) => (n) => range(1, n).reduce(([a, b]) => [b, a + b], [first, second])[0];
const legendre = (a, p) => (a % p === 0 ? 0 : range(1, p).some((x) => (x * x - a) % p === 0) ? 1 : -1);
const prime = () => [3, 5, 7, 11, 13, 23, 41, 71][random(0, 7)];
const choose = (n, k) => (k === 0 ? 1 : (choose(n, k - 1) * (n - k + 1)) / k);
const [positive, any] = [() => [random(1, 300)], () => [random(-200, 200), random(1, 60)]];
const unit = (p = prime()) => [random(1, p - 1), p];

const inBase = () => [random(1, 99_999), random(2, 16)];
const digitsOf = (n, base) => [...n.toString(base)].map((digit) => Number.parseInt(digit, base));
const numeral = (base, ...digits) => digits.reduce((all, digit) => all * base + digit);
const fraction = () => [`${random(1, 200)}/${random(1, 60)}`];
const inLowestTerms = (x) => x.split('/').map((part, _, [p, q]) => part / gcd(Number(p), Number(q)));
const decimals = (x, [p, q] = x.split('/').map(BigInt)) => String(((p % q) * 10n ** 200n) / q).padStart(200, '0');
function periodOfDecimals(x) {
  const tail = decimals(x).slice(10);
  return /^0+$/.test(tail) ? 0 : range(1, 60).find((length) => tail.startsWith(tail.slice(length)));
}

/** For each function of whole numbers: its arguments, and a naive version. */
const WHOLE = {
  gcd: [any, gcd],
  lcm: [any, (a, b) => abs(a * b) / gcd(a, b)],
  mod: [any, residue],
  modinv: [unit, (a, m) => range(0, m).find((x) => (a * x) % m === 1)],
  binomial: [() => [random(0, 30), random(0, 12)], choose],
  totient: [positive, (n) => range(1, n).filter((k) => gcd(k, n) === 1).length],
  sigma: [positive, (n) => divisors(n).reduce((a, b) => a + b)],
  tau: [positive, (n) => divisors(n).length],
  mu: [
    positive,
    (n) => (divisors(n).some((d) => d > 1 && n % (d * d) === 0) ? 0 : (-1) ** divisors(n).filter(isPrime).length),
  ],
  jacobi: [() => [random(-50, 50), 3 * 7 * 11], (a) => legendre(a, 3) * legendre(a, 7) * legendre(a, 11)],
  legendre: [() => [random(-50, 50), prime()], legendre],
  order: [unit, (a, m) => powers(a, m).indexOf(1) + 1],
  primitiveroot: [() => [prime()], (p) => range(1, p).find((g) => new Set(powers(g, p)).size === p - 1)],
  nextprime: [positive, (n) => range(n + 1, 2 * n).find(isPrime)],
  prevprime: [() => [random(3, 300)], (n) => range(1, n - 1).findLast(isPrime)],
  primepi: [() => [random(-2, 3000)], (x) => range(-2, x).filter(isPrime).length],
  prime: [() => [random(1, 150)], (n) => range(1, 900).filter(isPrime)[n - 1]],
  doublefactorial: [
    () => [random(-1, 25)],
    (n) => range(1, Math.max(n, 0)).reduce((all, k) => ((n - k) % 2 ? all : all * k), 1),
  ],
  digitsum: [positive, (n) => [...String(n)].reduce((sum, digit) => sum + Number(digit), 0)],
  digitproduct: [inBase, (n, base) => digitsOf(n, base).reduce((a, b) => a * b)],
  numdigits: [inBase, (n, base) => digitsOf(n, base).length],
  distinctdigits: [inBase, (n, base) => new Set(digitsOf(n, base)).size],
  firstdigit: [inBase, (n, base) => digitsOf(n, base)[0]],
  reverse: [inBase, (n, base) => numeral(base, ...digitsOf(n, base).reverse())],
  countdigits: [() => [...inBase(), 0, 1], (n, base) => digitsOf(n, base).filter((digit) => digit < 2).length],
  numeral: [() => [random(7, 30), random(1, 6), random(0, 6), random(0, 6)], numeral],
  valuation: [() => [random(1, 3000), random(2, 6)], (n, d) => range(0, 12).findLast((k) => n % d ** k === 0)],
  omega: [positive, (n) => divisors(n).filter(isPrime).length],
  frobenius: [
    () => {
      const least = random(2, 25);
      return [random(2, 60), least, least * random(1, 3) + 1, random(2, 60)].slice(random(0, 1), random(3, 4));
    },
    (...numbers) => {
      const sums = [true];
      for (let n = 1; n < 3000; n++) sums.push(numbers.some((each) => sums[n - each]));
      return sums.lastIndexOf(false);
    },
  ],
  numerator: [fraction, (x) => inLowestTerms(x)[0]],
  denominator: [fraction, (x) => inLowestTerms(x)[1]],
  decimalplace: [() => [...fraction(), random(1, 90)], (x, place) => decimals(x)[place - 1]],
  decimalperiod: [fraction, periodOfDecimals],
  fib: [() => [random(0, 70)], recurrence(0, 1)],
  lucas: [() => [random(0, 70)], recurrence(2, 1)],
  min: [any, Math.min],
  max: [any, Math.max],
};

const REAL = {
  ...Object.fromEntries(
    'abs floor ceil round exp sin cos tan asin acos atan sinh cosh tanh asinh atanh'
      .split(' ')
      .map((name) => [name, Math[name]]),
  ),
  ln: Math.log,
  acosh: Math.acosh,
  cot: (x) => 1 / Math.tan(x),
  sec: (x) => 1 / Math.cos(x),
  csc: (x) => 1 / Math.sin(x),
  coth: (x) => 1 / Math.tanh(x),
};

describe('each function', () => {
  it('has a naive version here, and a place in the manual', () => {
    expect([...Object.keys(WHOLE), ...Object.keys(REAL), 'zeta'].sort()).toEqual(Object.keys(FUNCTIONS).sort());
    const manual = readFileSync('docs/input.md', 'utf8');
    expect(VOCABULARY.filter(([, { example }]) => !manual.includes(`\`${example}\``)).map(([name]) => name)).toEqual(
      [],
    );
  });

  it.each(Object.entries(WHOLE))('%s agrees with it', async (name, [makeArguments, naive]) => {
    for (const values of range(1, 25).map(() => makeArguments()))
      expect([values, (await ask(`/check ${name}(${values.join(', ')})`)).value]).toEqual([
        values,
        String(naive(...values)),
      ]);
  });

  it.each(Object.entries(REAL))('%s agrees with floating point', async (name, naive) => {
    for (const top of [-400, -95, -31, 1, 58, 96, 150, 1234]) {
      const [line, expected] = [`/check ${name}(${top}/97)`, naive(top / 97)];
      if (Number.isNaN(expected)) {
        expect((await failureOf(line)).code).toBe('input');
        continue;
      }
      const [p, q = 1] = (await ask(line)).value.replace('…', '').split('/').map(Number);
      expect(Math.abs(p / q - expected)).toBeLessThan(1e-11 * (1 + Math.abs(expected)));
    }
  });

  it('has an example that runs', async () => {
    for (const [, { example }] of VOCABULARY)
      expect([example, await failureOf(`/check ${example}`)]).toEqual([example, undefined]);
  });
});

describe("other systems' spellings", () => {
  it.each([
    ['isPrime(2^61-1)', { holds: true }],
    ['is_prime(91) or EvenQ[7]', { holds: false }],
    ['next_prime(10^9)', { value: '1000000007' }],
    ['Sum(binomial(4, k)*k**2, (k, 0, 3))', { value: '64' }],
    ['Sum[k^2, {k, 1, 10}]', { value: '385' }],
    ['sum(k=1, 10, k^2)', { value: '385' }],
    ['Product[k, {k, 1, 5}] - factorial(5)', { value: '0' }],
    ['pow(7,2026,100) + PowerMod[3,-1,7] + pow(2,3)', { value: '62' }],
    ['euler_phi(10) + MoebiusMu[30] + LucasL[5] + Prime[10] + mod_inverse(3, 7)', { value: '48' }],
  ])('%s', async (claim, expected) => {
    expect(await ask(`/check ${claim}`)).toMatchObject(expected);
  });

  it('take a list within a list for a period', async () => {
    expect((await ask('/cf [1, [1, 2]]')).exact).toEqual({ p: '0', q: '1', d: '3', r: '1' });
  });
});

it('factors a typed product part by part', async () => {
  const factors = async (typed) => (await ask(`/factor ${typed}`)).factors.map(({ p, e }) => [BigInt(p), Number(e)]);
  expect([await factors('(2^127-1)(2^107-1)^2(2^89-1)'), await factors('-(6^3)^1000*10^5000')]).toEqual([
    [
      [2n ** 89n - 1n, 1],
      [2n ** 107n - 1n, 2],
      [2n ** 127n - 1n, 1],
    ],
    [
      [2n, 8000],
      [3n, 3000],
      [5n, 5000],
    ],
  ]);
});

describe('statements and exact values', () => {
  it.each([
    ['7 | 2^21-1', { holds: true }],
    ['7 | 2^(10^100)-1', { holds: false, remainder: '1' }],
    ['|3 - 5| = 2', { holds: true }],
    ['is 2^61-1 prime?', { holds: true, proved: true }],
    ['2^127-1 is prime', { holds: true, proved: true }],
    ['3^(10^50) is odd', { holds: true }],
    ['1225 is not hexagonal', { holds: false }],
    ['phi(10) = 4', { holds: true }],
    ['phi^2 = phi + 1', { holds: true, proved: true }],
    ['ln 6 = ln 2 + ln 3', { holds: true, proved: true }],
    ['e^2 - 2e + 1 = (e-1)^2', { holds: true, proved: true }],
    ['sin(pi/6) = 1/2', { holds: true, proved: true }],
    ['zeta(2) = pi^2/6', { holds: true }],
    ['|zeta(3) - 1.2020569031595942854| < 10^-18', { holds: true }],
    ['|gamma - 0.5772156649015328606| < 10^-18', { holds: true }],
    ['|catalan - 0.9159655941772190151| < 10^-18', { holds: true }],
    ['(1+1/10^6)^(10^6) < e', { holds: true }],
    ['2^(10^9) < 3^(10^9)', { holds: true, proved: true }],
    ['1+3+5+...+99', { value: '2500' }],
    ['1+2+4+...+1024', { value: '2047' }],
    ['sum(k^2, k=1..10^9)', { value: '333333333833333333500000000' }],
    ['fib(10^38) mod 1823332325', { value: '421220000' }],
    ['primepi(10^10)', { value: '455052511' }],
    ['prime(10^7)', { value: '179424673' }],
    ['Ord_{43}(2)', { value: '14' }],
    ['(3!)!', { value: '720' }],
    ['(3+2sqrt2)^5', { surd: { p: '3363', q: '2378', d: '2', r: '1' } }],
  ])('/check %s', async (claim, result) => {
    expect(await ask(`/check ${claim}`)).toMatchObject(result);
  });

  it('names a factor, and refuses a long sum or an unclear one at once', async () => {
    expect(await askText('/check 91 is prime')).toContain('91 = 7 × 13');
    expect((await failureOf('/check sum(1/k, k=1..10^9)')).code).toBe('limit');
    expect((await failureOf('/check 1+4+9+...+100')).code).toBe('input');
    expect((await failureOf('/check gdc(4, 6)')).message).toContain('Did you mean `gcd`?');
  });
});

describe('claims about all n', () => {
  it.each([
    '(a^2-n b^2)(c^2-n d^2) = (ac+nbd)^2 - n(ad+bc)^2',
    '1/n - 1/(n+1) = 1/(n(n+1))',
    '1+3+5+...+(2n-1) = n^2',
    'sum(k^3, k=1..n) = (n(n+1)/2)^2',
    '30 | n^5 - n',
    '7 | 3^(2n+1) + 2^(n+2)',
    '133 | 11^(n+2) + 12^(2n+1)',
    '6 | ab(a+b)(2a+b)(a-b)',
    '8 | n^2-1 for odd n',
    '24 | p^2-1 where p is prime, p > 3',
    '5 | fib(5n)',
    'n(n+1)/2 is an integer',
    '2^n > n^2 for n > 4',
    'n! > 3^n for n >= 7',
    'x^2 + y^2 >= 2xy',
    'n^2+1 is not a square',
    'n(n+1)(n+2)(n+3)+1 is a square',
    'n^4+4 is composite for n > 1',
    '(n+pi)^2 = n^2 + 2n pi + pi^2',
  ])('proves %s, which holds at seeded values', async (claim) => {
    expect(await ask(`/check ${claim}`)).toMatchObject({ holds: true, proved: true, counterexample: null });
    const read = readSentence(claim, 'claim');
    const letters = freeLetters(read);
    for (const values of range(1, 6).map(() => letters.map(() => [7, 11, 13, 29, 47, 101][random(0, 5)]))) {
      const given = letters.map((letter, i) => `${letter}=${values[i]}`).join(', ');
      expect([given, (await ask(`/check ${printFormula(read.formula)} where ${given}`)).holds]).toEqual([given, true]);
    }
  });

  it.each([
    ['(x+y)^2 = x^2+y^2', { x: '1', y: '1' }],
    ['n^2+n+41 is prime', { n: '40' }],
    ['2^(2^n)+1 is prime', { n: '5' }],
    ['2^p - 1 is prime for all primes p', { p: '11' }],
    ['2^n > n^2', { n: '2' }],
    ['n^2 > 0 for n >= 0', { n: '0' }],
    [`gcd(n, ${10n ** 50n + 1n}) = gcd(n, ${10n ** 51n + 1n})`, { n: '7' }],
    ['n^2 < 10^40', { n: `1${'0'.repeat(20)}` }],
    ['991n^2+1 is not a square', { n: '12055735790331359447442538767' }],
  ])('finds where %s first fails', async (claim, counterexample) => {
    expect(await ask(`/check ${claim}`)).toMatchObject({ holds: false, counterexample });
  });

  it('agrees with trying values, on seeded claims of divisibility', async () => {
    for (let run = 0; run < 120; run++) {
      const [m, a, b, c, k] = [random(2, 9), random(2, 12), random(1, 9), random(0, 8), random(1, 5)].map(BigInt);
      const least = range(1, 200)
        .map(BigInt)
        .find((n) => (a ** n + b * n ** k - c) % m !== 0n);
      const { holds, counterexample } = await ask(`/check ${m} | ${a}^n + ${b}n^${k} - ${c}`);
      expect([holds, counterexample?.n]).toEqual([least === undefined, least?.toString()]);
    }
  });

  it('never says true after a search', async () => {
    expect(await ask('/check nextprime(n^2) < (n+1)^2 search:500')).toMatchObject({
      holds: null,
      proved: false,
      searched: '500',
    });
  });
});

describe('small requests', () => {
  it('merges both signs of a Pell equation', async () => {
    const pairs = async (line) => (await ask(line)).solutions.map(({ x, y }) => `${x},${y}`);
    expect(await pairs('/pell 5 n:±4 count:4')).toEqual(['1,1', '3,1', '4,2', '7,3']);
    expect(await pairs('/pell x^2-2y^2=+-1 count:2 from:3')).toEqual(['7,5', '17,12']);
  });

  it('sends a person to /solve only with what it takes', async () => {
    expect(await failureOf('/pell 3x^2-2y^2=1')).toMatchObject({ code: 'input', next: 'solve' });
    expect(await failureOf('/solve 3x^2-2y^2=1')).toBeUndefined();
    expect((await failureOf('/pell x^3+y')).message).not.toContain('/solve');
  });

  it('factors a fraction, and offers the periodic reading of a list', async () => {
    expect((await ask('/factor 12/35')).factors.map(({ p, e }) => `${p}^${e}`)).toEqual(['2^2', '3^1', '5^-1', '7^-1']);
    expect(await askText('/cf [1,3,4,3,2,3,4,3,2,...]')).toContain('[1; (3, 4, 3, 2)]');
    expect(await askText('/cf [3,7,15,1,292,...]')).not.toContain('repeating');
  });

  it('finds statements in a message', () => {
    expect(claimsIn('I think 91 is prime, and gcd(12, 18) = 6 but 7 | 2^21-1 too. That is odd.')).toEqual([
      '91 is prime',
      'gcd(12, 18) = 6',
      '7 | 2^21-1',
    ]);
  });
});
