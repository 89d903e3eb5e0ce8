import { assertDefined } from '../../errors.js';
import { plural } from '../../render/numbers.js';
import { letter, sumOf } from '../../render/steps/expression.js';
import { fact, m, PLAIN, say, toPower } from '../../render/steps/notation.js';
import type { Prose, WorkedStep } from '../../render/steps/step.js';
import { display, resting, step, stressed } from '../../render/steps/step.js';
import type { Recurrence } from '../../solver/conics/hyperbola.js';
import type { Problem } from '../../solver/diophantine/model/problem.js';
import { equationsOf } from '../../solver/diophantine/model/problem.js';
import { abs, compare, gcdOf, removeFactor, signOf } from '../../solver/integers/arithmetic.js';
import type { Pair } from '../../solver/integers/quadratic.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import type { PowerNeeded } from '../../solver/proof/parts.js';
import type { QuadraticStep } from '../../solver/proof/steps.js';
import { agrees } from '../agreement.js';
import { isByHand, joined, someOf, tuple } from '../by-hand.js';
import { equationLine } from '../constraints.js';
import { pellChains } from '../problems/pell.js';
import { completeSquares, squaresExpression, squaresFact } from '../squares.js';
import { grid, LONGEST_TABLE, valuesGrid } from '../tables.js';
import { factoringFact } from './products.js';
import type { Situation, Writers } from './writers.js';

export function needText(
  { notation: { m, say }, problem }: Situation,
  { core, index, root, mayVanish }: PowerNeeded,
): Prose {
  const isPure = equationsOf(problem).every((poly) => !poly.coefficientsIn(root)[1]?.terms.length);
  if (index === 2 && isPure && !mayVanish) return say`The equation needs ${core} to be a square.`;
  if (index > 2)
    return say`The equation needs ${core} to be a ${index === 3 ? 'cube' : `power with exponent ${index}`}.`;
  return say`As a quadratic in ${m`${root}`}, the equation has a whole root only if ${core} is a square${mayVanish && ', or its discriminant is 0'}.`;
}

const MOST_FORMULAS = 4;

/** The identity that takes the mixed and the linear terms out of a conic. Empty where it has none. */
function completingSteps(equation: Multivariate): WorkedStep[] {
  const completed = completeSquares(equation);
  const { scale, squares, rest } = completed;
  if (squares.every(({ base }) => base.name)) return [];
  const how = say`${scale > 1n ? say`Multiply by ${scale}, and complete` : 'Complete'} the square${squares.length > 1 && 's'}.`;
  return [
    step(
      'rearrange',
      how,
      display(m`${squaresExpression(PLAIN, completed)} = ${rest.negated()}`),
      resting([squaresFact(PLAIN, equation, completed)]),
    ),
  ];
}

/** A hyperbola as Pell's equation in two linear forms, where that is short and its chains hold the engine's starts. */
function throughPell(
  equation: Multivariate,
  problem: Problem,
  starts: readonly Pair[],
): readonly WorkedStep[] | undefined {
  const { squares, rest } = completeSquares(equation);
  const [first, second] = squares.toSorted((a, b) => compare(abs(a.weight), abs(b.weight)));
  if (!first || !second || rest.value === undefined || problem.reach.has('U') || problem.reach.has('V'))
    return undefined;
  const common = gcdOf([first.weight, second.weight, rest.value]) * BigInt(signOf(first.weight));
  const a = first.weight / common;
  const [d, n, forms] = [
    (-a * second.weight) / common,
    (-a * rest.value) / common,
    [first.base.times(a), second.base],
  ] as const;
  const chains = pellChains(d, n, ['U', 'V'], problem.reach);
  const image = (start: Pair): Pair => {
    const [x, y] = forms.map((form) => form.at((name) => (name === equation.variables[0] ? start.x : start.y)));
    return { x: assertDefined(x), y: assertDefined(y) };
  };
  if (!chains || !agrees(starts.map(image).every(chains.value.holds), 'a hyperbola')) return undefined;
  const naming = step(
    'substitution',
    say`${a > 1n && say`Multiply by ${a}. `}With ${m`U = ${forms[0]}`} and ${m`V = ${forms[1]}`}, the equation is ${stressed(m`U^2 - ${d}*V^2 = ${n}`)}.`,
  );
  const outcome = starts.length > 0 ? 'picks out the pairs that do' : 'shows that none does';
  const returning = step(
    'computation',
    say`Only pairs ${m`(U, V)`} that give whole ${joined(equation.variables.map(letter))} count. Remainders repeat along each chain, so a check of one period ${outcome}.`,
  );
  return [naming, ...chains.steps, ...(chains.value.images.length > 0 ? [returning] : [])];
}

function recurrenceStep(
  equation: Multivariate,
  [x = '', y = '']: readonly string[],
  { starts, next, divisor = 1n }: Pick<Recurrence, 'starts' | 'next' | 'divisor'>,
): WorkedStep {
  const images = next.map(([p, q, r]) => Multivariate.of(x).times(p).plus(Multivariate.of(y).times(q)).plus(r));
  const written = images.map((image) => (divisor === 1n ? image : m`${image}/${divisor}`));
  const checks = starts
    .slice(0, 16)
    .filter((start) => equation.variables.join() === [x, y].join() && isByHand(start.x, start.y));
  return step(
    'pell',
    say`Along a chain, each solution ${tuple([x, y])} leads to the next by the step`,
    display(m`${tuple(written)}`),
    say`Stepping forward or back, every solution comes from one of ${someOf(
      starts.map((start) => tuple([start.x, start.y])),
      8,
    )}.`,
    resting(checks.map((start) => fact`${PLAIN.at([x, start.x], [y, start.y]).expression(equation)} = 0`)),
  );
}

const LAGRANGE = "Lagrange's method of reducing quadratic forms, which is a long computation,";

function conicSteps(
  { equation, kind, factors, points }: Extract<QuadraticStep, { rule: 'conic' }>,
  { derivation, letters, notation, problem }: Situation,
): WorkedStep[] {
  const { conic } = derivation.outcome;
  const t = letters.includes('t') ? (letters.includes('k') ? 's' : 'k') : 't';
  const formulas = (conic?.formulas ?? []).map((formula) =>
    [formula.x, formula.y].map((each) => Multivariate.inPowersOf(t, each)),
  );
  const listing = (how: Prose): WorkedStep =>
    formulas.length === 0
      ? step('residues', how, say`That gives ${plural(points ?? 0, 'integer point')}.`)
      : step(
          'parameters',
          how,
          say`With any integer ${m`${t}`}, that gives ${tuple(letters)} as${formulas.length > 1 && ' one of these'}:`,
          formulas.length > MOST_FORMULAS
            ? grid(letters.map(letter), formulas.slice(0, LONGEST_TABLE))
            : display(...formulas.map((pair) => m`${tuple(pair)}`)),
        );
  if (kind === 'plane') return [step('rearrange', say`Multiplied out, the two sides are the same.`)];
  if (equation.degree === 0)
    return [step('rearrange', say`The unknowns cancel, and leave ${m`${equation} = 0`}, which is false.`)];
  if (factors)
    return [
      step('factor', say`Bring everything to one side, and factor.`, display(factoringFact(notation, factors))),
      listing(say`So one of the factors is 0, which is a linear equation.`),
    ];
  const completing = completingSteps(equation);
  if (kind === 'line')
    return [listing(say`Euclid's algorithm on the coefficients decides ${equationLine(notation, equation)}.`)];
  if (kind === 'parabola')
    return [
      ...completing,
      listing(
        say`The equation sets a square equal to something linear. Whether the unknowns come out whole depends only on a remainder of the square's root, so try each.`,
      ),
    ];
  if (kind === 'rational hyperbola')
    return [
      ...completing,
      step(
        'computation',
        say`The equation says that two linear factors multiply to a constant. A computation went through every divisor of that, and found ${plural(points ?? 0, 'integer point')}.`,
      ),
    ];
  if (kind !== 'hyperbola' && kind !== 'ellipse')
    return [
      ...completing,
      step(
        'size',
        say`${kind === 'empty' || kind === 'point' ? 'A square is never negative' : 'The equation sets one square equal to another times a number that is no square. Some prime then has an even exponent on one side and an odd one on the other, unless both sides are 0'}, which leaves ${plural(points ?? 0, 'integer point')}.`,
      ),
    ];
  const recurrence = points === undefined ? conic?.recurrence() : undefined;
  const found =
    points === undefined
      ? 'finds one solution in each class'
      : points === 0
        ? 'shows that it has no integer point'
        : `finds all ${plural(points, 'integer point')}`;
  const solving = step(
    kind === 'hyperbola' ? 'pell' : 'computation',
    say`The curve ${equationLine(notation, equation)} is ${kind === 'ellipse' ? 'an ellipse' : 'a hyperbola'}. ${LAGRANGE} ${found}.`,
  );
  const byPell =
    kind === 'hyperbola' && (recurrence || points === 0)
      ? throughPell(equation, problem, recurrence?.starts ?? [])
      : undefined;
  return [
    ...completing,
    ...(byPell ?? [solving]),
    ...(recurrence ? [recurrenceStep(equation, letters, recurrence)] : []),
  ];
}

export const QUADRATIC_STEPS: Writers<QuadraticStep> = {
  conic: conicSteps,
  parabola: ({ equation }, { notation }) => [
    ...completingSteps(equation),
    step(
      'parameters',
      say`The curve ${equationLine(notation, equation)} is a parabola. A congruence gives its integer points as formulas in one parameter, and the other conditions are put to those.`,
    ),
  ],
  hyperbola: ({ equation, chains, settled, hasCongruences }, { notation, derivation }) => [
    ...completingSteps(equation),
    step(
      'pell',
      say`The curve ${equationLine(notation, equation)} is a hyperbola. ${LAGRANGE} shows that its integer points fall into ${plural(chains, 'chain')}.`,
    ),
    ...derivation.outcome.streams
      .flatMap((stream) => stream.families())
      .slice(0, 1)
      .flatMap((family) => (family.type === 'recurrence' ? recurrenceStep(equation, family.parameters, family) : [])),
    ...(settled
      ? [
          step(
            'size',
            say`Once ${m`${settled.unknown}`} passes ${settled.beyond} in size, no inequality changes along a chain. The points before that are tried one by one.`,
          ),
        ]
      : []),
    ...(hasCongruences
      ? [step('residues', say`The remainders repeat along each chain, so one period decides the congruences.`)]
      : []),
  ],
  'giant-hyperbola': ({ equation }, { notation }) =>
    step(
      'pell',
      say`The curve ${equationLine(notation, equation)} is a hyperbola with an integer point, so a solution of Pell's equation gives it infinitely many in each quadrant. That solution is too long to write.`,
    ),
  'discriminant-conic': ({ need, points }, situation) =>
    step(
      'rearrange',
      needText(situation, need),
      say`That is a conic, and solving it in full gives ${plural(points, 'integer point')}.`,
    ),
  'discriminant-parabola': ({ need, unknown, values }, situation) =>
    step(
      'rearrange',
      needText(situation, need),
      say`So ${m`${unknown} = ${someOf(values, MOST_FORMULAS)}`} with a whole parameter, and then the equation factors.`,
    ),
  'three-squares'({ n }) {
    const { exponent, rest } = removeFactor(n, 4n);
    const rows = [0n, 1n, 2n, 3n, 4n].map((r) => [r % 4n === 0n ? r : m`±${r}`, r ** 2n % 8n]);
    const halving = step(
      'residues',
      say`Three squares add up to a multiple of 4 only if all are even, and then 4 can be divided out. As ${fact`${n} = ${toPower(4, exponent)}*${rest}`}, it is enough to look at ${rest}.`,
    );
    const eights = step(
      'residues',
      say`Modulo 8 a square leaves 0, 1 or 4.`,
      valuesGrid([m`r`, m`r^2`], rows),
      say`No three of these add up to 7 ${rest === 7n ? 'modulo 8' : say`but ${fact`${rest} ≡ 7 mod 8`}`}.`,
    );
    return exponent > 0 ? [halving, eights] : eights;
  },
  'one-representation': (_, { derivation: { outcome } }) =>
    step(
      'two-squares',
      say`The ways are too many to list. To find one, take off squares until a prime that is 1 modulo 4 is left, which by Fermat's theorem is a sum of two squares.`,
      ...outcome.solutions
        .slice(0, 1)
        .map((values) =>
          display(
            fact`${sumOf(values.map((value) => toPower(value, 2)))} = ${values.reduce((all, value) => all + value * value, 0n)}`,
          ),
        ),
    ),
  'definite-cone'(_, { problem, notation }) {
    const form = assertDefined(equationsOf(problem)[0]);
    const identity = squaresFact(notation, form, completeSquares(form));
    return step(
      'size',
      say`The form is a sum of three squares with the same sign.`,
      display(identity),
      say`So it is 0 only where every unknown is.`,
    );
  },
  descent({ a, b, prime }) {
    const form = Multivariate.of('V').pow(2).times(a).plus(Multivariate.of('W').pow(2).times(b));
    const coefficient = a % prime !== 0n ? a : b % prime !== 0n ? b : (-a * b) / prime ** 2n;
    return [
      step('rearrange', say`Completing the squares and scaling the unknowns gives ${m`U^2 = ${form}`}.`),
      step(
        'descent',
        say`The number ${coefficient} is no square modulo ${prime}, since ${fact`jacobi(${coefficient}, ${prime}) = -1`}. That forces ${prime} to divide two of ${m`U, V, W`}, and then the third.`,
        say`Dividing it out gives a smaller solution, and so on for ever. That is possible only if all three are 0.`,
      ),
    ];
  },
  chords: ({ unknowns, point }, { derivation, letters }) =>
    step(
      'chords',
      say`One solution is ${m`${tuple(unknowns)} = ${tuple(point)}`}. Each line through it with a rational slope meets the conic in one more point, and every solution is a multiple of such a point.`,
      ...derivation.outcome.streams
        .flatMap((stream) => stream.families())
        .flatMap(({ values, parameters }) => [
          say`With the slope ${m`${assertDefined(parameters[0])}/${assertDefined(parameters[1])}`}, and up to a common factor, that is`,
          display(...values.map((value, i) => m`${assertDefined(letters[i])} = ${value}`)),
        ]),
    ),
};
