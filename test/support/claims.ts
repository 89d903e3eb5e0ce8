// Seeded claims in every phrasing of logic and ranges, each with a plain test of a point.

import { isPrime, isSquare, seeded } from './oracles.js';

const residue = (a, m) => ((a % m) + m) % m;

export function claimMaker(seed) {
  const random = seeded(seed);
  const pick = (items) => items[random(0, items.length - 1)];

  function expression(letters) {
    const [a, b, c, k] = [pick(letters), pick(letters), random(1, 9), random(2, 4)];
    return pick([
      [a, (p) => p[a]],
      [`${a}+${c}`, (p) => p[a] + c],
      [`${k}${a}-${c}`, (p) => k * p[a] - c],
      [`${a}^2`, (p) => p[a] ** 2],
      [`${a}^2-${b}^2`, (p) => p[a] ** 2 - p[b] ** 2],
      [`${a}^3-${b}`, (p) => p[a] ** 3 - p[b]],
      [`${a}(${a}+${c})`, (p) => p[a] * (p[a] + c)],
      [`${a}*${b}+${c}`, (p) => p[a] * p[b] + c],
      [`abs(${a}-${c})`, (p) => Math.abs(p[a] - c)],
    ]);
  }

  function condition(letters) {
    const [[text, at], m, k] = [expression(letters), random(2, 8), random(-10, 60)];
    const r = random(0, m - 1);
    const [spellings, holds] = pick([
      [
        [`${m} | ${text}`, `${m} divides ${text}`, `${text} is divisible by ${m}`, `${text} is a multiple of ${m}`],
        (p) => at(p) % m === 0,
      ],
      [[`${m} ∤ ${text}`, `${m} does not divide ${text}`, `${text} is not divisible by ${m}`], (p) => at(p) % m !== 0],
      [
        [
          `${text} = ${r} mod ${m}`,
          `${text} ≡ ${r} (mod ${m})`,
          `(${text}) % ${m} = ${r}`,
          `${text} \\equiv ${r} \\pmod{${m}}`,
        ],
        (p) => residue(at(p), m) === r,
      ],
      [[`${text} is even`, `${text} is not odd`, `${text} is an even number`], (p) => at(p) % 2 === 0],
      [[`${text} is odd`, `${text} isn't even`], (p) => at(p) % 2 !== 0],
      [[`${text} is prime`, `${text} is a prime`], (p) => isPrime(at(p))],
      [[`${text} is a square`, `${text} is a perfect square`], (p) => isSquare(at(p))],
      [[`${text} < ${k}`, `${k} > ${text}`, `${text} is less than ${k}`], (p) => at(p) < k],
      [[`${text} >= ${k}`, `${text} ≥ ${k}`, `${text} is at least ${k}`], (p) => at(p) >= k],
      [[`${text} != ${k}`, `${text} ≠ ${k}`, `${text} is not equal to ${k}`], (p) => at(p) !== k],
      [[`${-m} <= ${text} < ${k}`], (p) => -m <= at(p) && at(p) < k],
    ]);
    return { text: pick(spellings), holds, binding: 5 };
  }

  /** Brackets come only where the words would bind otherwise, and now and then where they would not. */
  const operand = (part, binding) => (part.binding < binding || random(0, 7) === 0 ? `(${part.text})` : part.text);

  function formula(letters, depth) {
    if (depth === 0 || random(0, 3) === 0) return condition(letters);
    const [a, b] = [formula(letters, depth - 1), formula(letters, depth - 1)];
    const joined = (binding, words, holds, inner = binding) => ({
      text: operand(a, inner) + pick(words) + operand(b, inner),
      holds,
      binding,
    });
    const implies = (p) => !a.holds(p) || b.holds(p);
    const premise = (p) => a.holds(p) && (b.premise?.(p) ?? true);
    return pick([
      () => ({ text: pick(['not ', '¬']) + operand(a, 4), holds: (p) => !a.holds(p), binding: 4 }),
      () => joined(3, [' and ', ' ∧ '], (p) => a.holds(p) && b.holds(p)),
      () => joined(2, [' or ', ' ∨ ', ' \\lor '], (p) => a.holds(p) || b.holds(p)),
      () => joined(2, [' or '], (p) => a.holds(p) || b.holds(p)),
      () => ({
        text: `if ${operand(a, 2)}${pick([' then ', ', then '])}${operand(b, 1)}`,
        holds: implies,
        binding: 1,
        premise,
      }),
      () => ({ ...joined(1, [' implies ', ' => ', ' only if '], implies, 2), premise }),
      () => joined(0, [' iff ', ' if and only if ', ' <=> '], (p) => a.holds(p) === b.holds(p), 1),
      () => joined(-1, [', ', '; '], (p) => a.holds(p) && b.holds(p), 0),
    ])();
  }

  /** A range of one letter. A letter is positive unless its range says otherwise. */
  function rangeOf(n) {
    const [low, m] = [random(-8, 4), random(2, 5)];
    const [high, r, size] = [low + random(0, 14), random(0, m - 1), random(1, 7)];
    const between = (v) => low <= v && v <= high;
    const [spellings, holds, isBounded] = pick([
      [
        [
          `${low} <= ${n} <= ${high}`,
          `${low}<=${n}<=${high}`,
          `${n} from ${low} to ${high}`,
          `${n} in [${low}, ${high}]`,
          `${n} = ${low}..${high}`,
          `${high} >= ${n} >= ${low}`,
        ],
        between,
        true,
      ],
      [[`${low} < ${n} < ${high}`, `${n} in (${low}, ${high})`], (v) => low < v && v < high, true],
      [[`|${n}| < ${size}`, `abs(${n}) < ${size}`, `${n}^2 < ${size ** 2}`], (v) => Math.abs(v) < size, true],
      [[`${n} in {${low}, ${high + 1}}`], (v) => v === low || v === high + 1, true],
      [[`${n} >= ${low}`, `${n}+${9 - low} > 8`, `${low} ≤ ${n}`, `${n} at least ${low}`], (v) => v >= low],
      [[`${n} < ${high}`], (v) => v < high && (high <= 1 || v > 0), high > 1],
      [[`odd ${n}`, `${n} odd`, `all odd ${n}`], (v) => v > 0 && v % 2 !== 0],
      [[`even integers ${n}`, `every even integer ${n}`], (v) => v % 2 === 0],
      [[`primes ${n}`, `${n} prime`, `any prime ${n}`, `a prime ${n}`], isPrime],
      [[`negative ${n}`, `${n} < 0`, `all negative integers ${n}`], (v) => v < 0],
      [[`non-negative ${n}`, `${n} in N_0`], (v) => v >= 0],
      [[`all integers ${n}`, `${n} in Z`, `${n} \\in \\mathbb{Z}`], () => true],
      [[`positive ${n}`, `all natural numbers ${n}`, `${n} ∈ ℕ`], (v) => v > 0],
      [[`${n} = ${r} mod ${m}`, `${n} ≡ ${r} (mod ${m})`], (v) => v > 0 && v % m === r],
    ]);
    return { text: pick(spellings), holds: (p) => holds(p[n]), isBounded };
  }

  return () => {
    const wanted = pick([['n'], ['n'], ['k', 'n']]);
    let claim = formula(wanted, random(0, 2));
    // A premise that bounds a letter widens its domain, which has tests of its own.
    while (claim.premise && / (?:<|>|≥|is less|is at)/.test(claim.text)) claim = formula(wanted, random(0, 2));
    const letters = wanted.filter((name) => new RegExp(`(?<![a-z])${name}(?![a-z])`).test(claim.text));
    const ranges = letters.map((name) => (random(0, 5) ? rangeOf(name) : { holds: (p) => p[name] > 0 }));
    const range = ranges.flatMap(({ text }) => text ?? []).join(pick([' and ', '; ']));
    const text = !range
      ? claim.text
      : pick([
          `${claim.text} for ${range}`,
          `${claim.text}, for ${range}`,
          `${claim.text} where ${range}`,
          `for ${range}: ${claim.text}`,
        ]);
    const isInRange = (point) => ranges.every(({ holds }) => holds(point));
    const { holds, premise = () => true } = claim;
    return {
      text,
      formula: claim.text,
      letters,
      isInRange,
      holds,
      premise,
      isBounded: ranges.every(({ isBounded }) => isBounded),
    };
  };
}
