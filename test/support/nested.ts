// Seeded conditions with functions inside functions, each with arithmetic of its own to test a point.

import { abs, gcd, isPrime, seeded } from './oracles.js';

/** Thrown where a term has no value, and where a value is too large for plain arithmetic. */
export const NO_VALUE = new Error('no value');
export const TOO_LARGE = new Error('too large');

const need = (holds, error = NO_VALUE) => {
  if (!holds) throw error;
};
const small = (n, most) => {
  need(abs(n) <= most, TOO_LARGE);
  return n;
};
const upTo = (n) => Array.from({ length: Number(n) }, (_, i) => BigInt(i + 1));
const residue = (a, m) => ((a % m) + m) % m;
const floorOf = (a, b) => (a - residue(a, b)) / b;
const total = (values) => values.reduce((a, b) => a + b, 0n);

function divisors(n) {
  need(n >= 1n);
  return upTo(small(n, 3000n)).filter((d) => n % d === 0n);
}

function power(base, exponent) {
  // A negative exponent is a convention of its own, which has its own test.
  need(exponent >= 0n, TOO_LARGE);
  return small(base, 10n ** 30n) ** small(exponent, 1100n);
}

function fibonacci(n) {
  const [value] = upTo(abs(small(n, 1100n))).reduce(([a, b]) => [b, a + b], [0n, 1n]);
  return n < 0n && n % 2n === 0n ? -value : value;
}

function order(a, m) {
  need(m >= 1n && gcd(a, m) === 1n);
  let [k, value] = [1n, residue(a, small(m, 3000n))];
  for (; value !== 1n % m; k++) value = residue(value * a, m);
  return k;
}

function factorial(n) {
  need(n >= 0n);
  return upTo(small(n, 750n)).reduce((a, b) => a * b, 1n);
}

/** It is 0 even where its term has no value. An exponent in the term is still taken to be at least 0. */
function emptySum(term) {
  try {
    term();
  } catch (error) {
    need(error === NO_VALUE, error);
  }
  return 0n;
}

export function nestedMaker(seed) {
  const random = seeded(seed);
  const pick = (items) => items[random(0, items.length - 1)];
  const number = (low, high) => BigInt(random(low, high));

  function term(letters, depth) {
    const [name, c, k] = [pick(letters), number(1, 7), number(2, 6)];
    if (depth === 0)
      return pick([
        [name, (p) => p[name]],
        [name, (p) => p[name]],
        [name, (p) => p[name]],
        [`${name}+${c}`, (p) => p[name] + c],
        [`${name}-${c}`, (p) => p[name] - c],
        [`2${name}`, (p) => 2n * p[name]],
        [`${name}^2`, (p) => p[name] ** 2n],
      ]);
    const [[a, f], [b, g]] = [term(letters, depth - 1), term(letters, random(0, depth - 1))];
    const exponential = [`${k}^(${a})`, (p) => power(k, f(p))];
    return pick([
      exponential,
      exponential,
      exponential,
      [`2^(${a})`, (p) => power(2n, f(p))],
      [`(-${k - 1n})^(${a})`, (p) => power(1n - k, f(p))],
      [`(${a})^(${b})`, (p) => power(f(p), g(p))],
      [`(${a})^401`, (p) => power(f(p), 401n)],
      [`(${a})^2`, (p) => f(p) ** 2n],
      [`(${a})!`, (p) => factorial(f(p))],
      [`(${a})!`, (p) => factorial(f(p))],
      [`fib(${a})`, (p) => fibonacci(f(p))],
      [`abs(${a})`, (p) => abs(f(p))],
      [`floor((${a})/${k})`, (p) => floorOf(f(p), k)],
      [`Mod(${a}, ${k + c})`, (p) => residue(f(p), k + c)],
      [`max(${a}, ${b})`, (p) => (f(p) + g(p) + abs(f(p) - g(p))) / 2n],
      [`gcd(${a}, ${k * c})`, (p) => abs(gcd(f(p), k * c))],
      [`gcd(${a}, ${b})`, (p) => abs(gcd(f(p), g(p)))],
      [`tau(${a})`, (p) => BigInt(divisors(f(p)).length)],
      [`sigma(${a})`, (p) => total(divisors(f(p)))],
      [`order(${k}, ${a})`, (p) => order(k, f(p))],
      [`sum(j*(${b}), j=1..${a})`, (p, n = f(p)) => (n < 1n ? emptySum(() => g(p)) : (g(p) * n * (n + 1n)) / 2n)],
      [`(${a})+(${b})`, (p) => f(p) + g(p)],
      [`(${a})-${k}(${b})`, (p) => f(p) - k * g(p)],
      [`(${a})*(${b})`, (p) => f(p) * g(p)],
    ]);
  }

  function condition(letters) {
    const [[a, f], [b, g]] = [term(letters, pick([1, 2, 2, 2, 3])), term(letters, random(0, 2))];
    const m = pick([number(2, 20), number(2, 20), number(21, 130)]);
    // A right side that the left takes somewhere makes for problems that have solutions.
    let c = number(0, 12);
    try {
      c = small(f(Object.fromEntries(letters.map((name) => [name, number(0, 4)]))), 10n ** 12n);
    } catch (error) {
      need(error === NO_VALUE || error === TOO_LARGE, error);
    }
    const congruence = [`${a} = ${residue(c, m)} (mod ${m})`, (p) => residue(f(p) - c, m) === 0n];
    return pick([
      congruence,
      congruence,
      [`${m} | ${a} + ${b}`, (p) => (f(p) + g(p)) % m === 0n],
      [`${m} ∤ ${a} - (${c})`, (p) => (f(p) - c) % m !== 0n],
      [`${a} = ${c}`, (p) => f(p) === c],
      [`${a} = ${b}`, (p) => f(p) === g(p)],
      [`${a} = ${b} + ${m}`, (p) => f(p) === g(p) + m],
      [`${a} ≠ ${b}`, (p) => f(p) !== g(p)],
      [`${a} < ${b} + ${m}`, (p) => f(p) < g(p) + m],
      [`${a} >= ${c}`, (p) => f(p) >= c],
      [`${b} | ${a}`, (p, [d, n] = [g(p), f(p)]) => (d === 0n ? n : n % d) === 0n],
      [`${a} is prime`, (p) => isPrime(Number(small(f(p), 10n ** 9n)))],
    ]);
  }

  /** An equation that some method takes, beside which the nested condition has to stay opaque. */
  function curve() {
    const [d, c] = [pick([2n, 3n, 5n]), pick([1n, 1n, -1n, 4n, -2n])];
    return pick([
      [`x^2 - ${d}y^2 = ${c}`, ({ x, y }) => x * x - d * y * y === c],
      [`x - ${d}y = ${c}`, ({ x, y }) => x - d * y === c],
      [`y = x^2 + (${c})`, ({ x, y }) => y === x * x + c],
      [`x*y = ${6n * d}`, ({ x, y }) => x * y === 6n * d],
      [`2^x - 3^y = ${c}`, ({ x, y }) => power(2n, x) - power(3n, y) === c],
    ]);
  }

  return () => {
    const wanted = pick([['x'], ['x'], ['x', 'y']]);
    const parts = [condition(wanted), ...(wanted.length > 1 && random(0, 1) ? [curve()] : [])];
    const text = parts.map(([typed]) => typed).join('; ');
    const letters = wanted.filter((name) => new RegExp(`(?<![a-z])${name}`).test(text));
    // Every part is worked out, since one without a value rules the point out.
    return { text, letters, holds: (p) => parts.map(([, test]) => test(p)).every(Boolean) };
  };
}
