// Seeded problems of every kind, each as typed text and as a plain test of a point.

import { abs, gcd, isPrime, range, seeded } from './oracles.js';

const big = BigInt;
const factorial = (n) => range(1, Number(n)).reduce((all, k) => all * big(k), 1n);
const isSquare = (n) => n >= 0n && big(Math.round(Math.sqrt(Number(n)))) ** 2n === n;

export function problemMaker(seed) {
  const random = seeded(seed);
  const pick = (items) => items[random(0, items.length - 1)];
  const nonzero = (size) => pick([-1, 1]) * random(1, size);

  /** Monomials are strings of letters, such as xxy. */
  const poly = (monomials, size = 5, coefficient = () => random(-size, size)) => {
    const terms = monomials.map((monomial) => [big(coefficient()), monomial]);
    return {
      text: `(${terms.map(([c, monomial]) => [`(${c})`, ...monomial].join('*')).join('+')})`,
      at: (point) =>
        terms.reduce((sum, [c, monomial]) => sum + [...monomial].reduce((all, name) => all * point[name], c), 0n),
    };
  };
  const full = (monomials, size = 5) => poly(monomials, size, () => nonzero(size));
  const some = (monomials) => monomials.filter(() => random(0, 2) > 0);
  const plus = (a, b) => ({ text: `(${a.text}+${b.text})`, at: (p) => a.at(p) + b.at(p) });
  const times = (a, b) => ({ text: a.text + b.text, at: (p) => a.at(p) * b.at(p) });
  const planted = (low = -6, high = 6) => Object.fromEntries([...'wxyz'].map((name) => [name, big(random(low, high))]));
  /** Most equations pass through a chosen point, so that there is something to find. */
  const equation = (left, point = planted()) => {
    const right = random(0, 4) ? left.at(point) : big(random(-20, 60));
    return { text: `${left.text} = ${right}`, holds: (p) => left.at(p) === right };
  };
  const isZero = (left) => ({ text: `${left.text} = 0`, holds: (p) => left.at(p) === 0n });
  const congruence = (left, m = big(random(2, 40))) => ({
    text: `${left.text} ≡ 0 (mod ${m})`,
    holds: (p) => left.at(p) % m === 0n,
  });
  const positive = (letters) => [...letters].map((name) => ({ text: `${name} > 0`, holds: (p) => p[name] > 0n }));
  const power = (name, base = big(pick([2, 2, 3, 3, 4, 5, 6, 7])), c = big(pick([1, 1, -1, -1, 2, 3]))) => ({
    text: `(${c})*${base}^${name}`,
    at: (p) => c * base ** p[name],
  });

  function condition(letters) {
    const [a, b, k] = [pick([...letters]), pick([...letters]), big(random(-8, 8))];
    const linear = poly([...letters, ''], 3);
    return pick([
      () => ({ text: `${a} > ${k}`, holds: (p) => p[a] > k }),
      () => ({ text: `${k} <= ${a} < ${k + 9n}`, holds: (p) => k <= p[a] && p[a] < k + 9n }),
      () => ({ text: `${a} <= ${b}`, holds: (p) => p[a] <= p[b] }),
      () => ({ text: `${a} != ${k}`, holds: (p) => p[a] !== k }),
      () => ({ text: `${a} is odd`, holds: (p) => p[a] % 2n !== 0n }),
      () => ({ text: `${a} is prime`, holds: (p) => isPrime(Number(p[a])) }),
      () => ({ text: `${a}*${b} >= ${k}`, holds: (p) => p[a] * p[b] >= k }),
      () => ({ text: `|${a}| < 7`, holds: (p) => abs(p[a]) < 7n }),
      () => ({ text: `3 ∤ ${linear.text}`, holds: (p) => linear.at(p) % 3n !== 0n }),
      () => ({ text: `${linear.text} >= 0`, holds: (p) => linear.at(p) >= 0n }),
      () => ({ text: `gcd(${a}, ${b}+1) = 1`, holds: (p) => gcd(p[a], p[b] + 1n) === 1n }),
      () => congruence(linear, big(random(2, 7))),
    ])();
  }

  const CONIC = ['xx', 'xy', 'yy', 'x', 'y'];
  const CUBIC = ['xxx', 'xx', 'x', ''];
  /** For each kind: its letters, its main conditions, and the letters that cannot be negative. */
  const kinds = {
    line: () => ['xy', [equation(full(['x', 'y'], 12))]],
    plane: () => ['xyz', [equation(full(['x', 'y', 'z'], 9)), ...(random(0, 1) ? positive('xyz') : [])]],
    coins: () => [
      'wxyz',
      [
        equation(
          poly(['w', 'x', 'y', 'z'], 0, () => random(1, 6)),
          planted(1, 2),
        ),
        ...positive('wxyz'),
      ],
    ],
    'linear system': (point = planted(-3, 3)) => [
      'wxyz',
      range(1, 2).map(() => equation(full(['w', 'x', 'y', 'z']), point)),
    ],
    inequalities: () => ['xy', range(1, 3).map(() => condition('xy'))],
    conic: () => ['xy', [equation(plus(poly(some(CONIC).concat('x')), full([pick(['yy', 'xy'])])))]],
    pell: () => ['xy', [equation(plus(full(['xx'], 1), full(['yy'], 13)), planted(-3, 3)), condition('xy')]],
    'one unknown': () => ['x', [equation(full(['xxxxx', 'xxx', 'xx', 'x'], 9))]],
    congruences: () => [
      'x',
      range(1, random(1, 2)).map(() =>
        congruence(poly(['xxxx', ...CUBIC], 9), big(pick([8, 27, 64, 72, 101, random(2, 300)]))),
      ),
    ],
    'congruence in two': () => ['xy', [congruence(poly([...CONIC, '']), big(random(2, 12)))]],
    'exponent in a congruence': () => [
      'x',
      [congruence(plus(power('x'), poly(some(['x']).concat(''), 20)), big(random(2, 120)))],
      'x',
    ],
    divisibility: (a = full([pick(['x', 'xx']), '']), b = poly(CUBIC, 9)) => [
      'x',
      [{ text: `${a.text} | ${b.text}`, holds: (p) => (a.at(p) === 0n ? b.at(p) === 0n : b.at(p) % a.at(p) === 0n) }],
    ],
    'linear in one': () => ['xy', [equation(plus(full(['y', ...some(['xy', 'xxy'])]), full(CUBIC)))]],
    product: () => [
      'xy',
      [equation(times(full(['x', 'y', '']), full(['xx', 'y', ...some(['yy', 'xy', ''])], 3)), planted(-3, 3))],
    ],
    'zero product': () => ['xy', [isZero(times(full(['x', 'y', ''], 3), full(['xx', 'yy', ''], 4)))]],
    system: (point = planted()) => [
      'xy',
      [equation(full(CONIC, 3), point), equation(full(['xxy', 'yy', 'x'], 3), point)],
    ],
    'mixed system': (point = planted(-4, 4)) => [
      'xyz',
      [equation(full(['x', 'y', 'z'], 3), point), equation(full(['xx', 'yz', 'zz'], 3), point)],
    ],
    ellipsoid: () => [
      'xyz',
      [
        equation(
          plus(
            poly(['xx', 'yy', 'zz'], 0, () => random(2, 5)),
            poly(['xy', 'yz', 'x'], 2),
          ),
          planted(-4, 4),
        ),
      ],
    ],
    definite: () => [
      'xy',
      [
        equation(
          plus(
            poly(['xxxx', 'yyyy'], 0, () => random(2, 4)),
            poly(['xxxy', 'xyy', 'xx', 'y'], 2),
          ),
        ),
      ],
    ],
    cone: () => ['xyz', [isZero(plus(full(['xx', 'yy', 'zz'], 7), poly(some(['xy', 'yz']).concat('xz'), 2)))]],
    runge: () => [
      'xy',
      [
        equation(
          plus(
            poly(['yy'], 0, () => -1),
            plus(
              poly([pick(['xxxx', 'xxxxxx'])], 0, () => pick([1, 4])),
              poly(CUBIC),
            ),
          ),
          planted(-3, 3),
        ),
      ],
    ],
    cubes: () => [
      'xy',
      [
        equation(
          plus(
            poly(['xxx', 'yyy'], 0, () => pick([1, -1, 8])),
            full(['xx', 'x'], 9),
          ),
        ),
      ],
    ],
    discriminant: () => [
      'xy',
      [equation(plus(full(['yy', ...some(['xxyy', 'xyy'])], 2), poly(['xy', 'xx', 'x', 'y'], 3)), planted(-4, 4))],
    ],
    thue: () => [
      'xy',
      [
        equation(
          full(
            pick([
              ['xxx', 'xxy', 'xyy', 'yyy'],
              ['xxx', 'yyy'],
              ['xxxx', 'xxyy', 'xyyy', 'yyyy'],
            ]),
            4,
          ),
          planted(-9, 9),
        ),
      ],
    ],
    mordell: () => ['xy', [equation(plus(full(['yy'], 2), plus(full(['xxx'], 2), poly(['y'], 1))), planted(-9, 9))]],
    'unit fractions': (letters = pick(['xy', 'xyz']), a = big(random(1, 3)), b = big(random(1, 5))) => [
      letters,
      [
        {
          text: `${[...letters].map((name) => `1/${name}`).join('+')} = ${a}/${b}`,
          holds({ x, y, z }) {
            return z === undefined
              ? x * y !== 0n && b * (x + y) === a * x * y
              : x * y * z !== 0n && b * (x * y + y * z + z * x) === a * x * y * z;
          },
        },
        ...(random(0, 2) ? positive(letters) : []),
      ],
    ],
    square: (f = full(some(['xxx', 'xx']).concat('x', ''), 9)) => [
      'x',
      [{ text: `${f.text} is a square`, holds: (p) => isSquare(f.at(p)) }],
    ],
    root: (f = full(['xx', 'x', '']), g = full(['y', ''], 2)) => [
      'xy',
      [{ text: `sqrt${f.text} = ${g.text}`, holds: (p) => g.at(p) >= 0n && g.at(p) ** 2n === f.at(p) }],
    ],
    powers: () => ['xy', [equation(plus(power('x'), power('y')), planted(0, 5))], 'xy'],
    'square and power': () => ['xy', [equation(plus(full(['xx'], 2), power('y')), planted(0, 7))], 'y'],
    growth: () => ['x', [equation(plus(power('x'), poly(CUBIC, 30)), planted(0, 9))], 'x'],
    factorial: () => [
      'xy',
      [equation(plus({ text: 'x!', at: (p) => factorial(p.x) }, full([pick(['yy', 'yyy'])], 1)), planted(0, 5))],
      'x',
    ],
    rounding: (k = big(random(2, 5)), f = full(['x', 'y'], 3)) => [
      'xy',
      [
        equation(
          plus(
            {
              text: `(x % ${k}) + floor(y/${k}) + max(x, y)`,
              at: ({ x, y }) => (((x % k) + k) % k) + (y - (((y % k) + k) % k)) / k + (x + y + abs(x - y)) / 2n,
            },
            f,
          ),
        ),
      ],
    ],
  };

  return (kind) => {
    const [letters, main, natural = ''] = kinds[kind ?? pick(Object.keys(kinds))]();
    const conditions = [...main, ...range(1, pick([0, 0, 1, 1, 2])).map(() => condition(letters))];
    const text = [...conditions.map((each) => each.text), ...[...natural].map((name) => `${name} >= 0`)].join('; ');
    const holds = (point) =>
      [...natural].every((name) => point[name] >= 0n) && conditions.every((each) => each.holds(point));
    return {
      text,
      letters: [...letters].filter((name) => new RegExp(`\\b${name}\\b`).test(text)),
      holds,
      kinds: Object.keys(kinds),
    };
  };
}

/** Every solution with absolute values up to the bound, in the order of solutions. */
export function bruteForce({ letters, holds }, bound) {
  const values = range(-bound, bound).map(big);
  const found = [];
  const point = {};
  const fill = (place) => {
    if (place === letters.length) {
      if (holds(point)) found.push(letters.map((name) => point[name]));
      return;
    }
    for (point[letters[place]] of values) fill(place + 1);
  };
  fill(0);
  const size = (solution) => Math.max(...solution.map((value) => Number(abs(value))));
  return found.sort((a, b) => size(a) - size(b));
}
