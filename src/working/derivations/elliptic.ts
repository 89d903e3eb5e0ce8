import { grouped, LIMITS } from '../../limits.js';
import { plural } from '../../render/numbers.js';
import { boundText } from '../../render/polynomials.js';
import type { Expression } from '../../render/steps/expression.js';
import { m, Notation, say } from '../../render/steps/notation.js';
import type { Part, Prose, WorkedStep } from '../../render/steps/step.js';
import { display, resting, step } from '../../render/steps/step.js';
import { SIEVED_SIZE } from '../../solver/elliptic/angles.js';
import type { IntegerPoints } from '../../solver/elliptic/integer-points.js';
import { Rational } from '../../solver/integers/rational.js';
import type { Vector } from '../../solver/lattices/lattice.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import type { CurveOrigin, EllipticStep } from '../../solver/proof/elliptic-steps.js';
import type { PowerNeeded } from '../../solver/proof/parts.js';
import type {} from '../../solver/proof/steps.js';
import { joined, someOf, tuple } from '../by-hand.js';
import { curveLine, formPoly } from '../elliptic/notation.js';
import { curveStep, fewSquaresText, placeText, rankSteps } from '../elliptic/rank.js';
import { needText } from './quadratic.js';
import type { Situation, Writers } from './writers.js';

const DIGITS = LIMITS.convergentDigits;
const MOST_POINTS_LISTED = 12;
const MOST_CLASSES_LISTED = 12;

/** (1 : 2 : 3) as a list in brackets, or for a curve that is not homogeneous its fractions. Undefined at infinity. */
function pointOf({ isHomogeneous }: CurveOrigin, point: Vector): Expression | undefined {
  const denominator = point.at(-1) ?? 0n;
  if (isHomogeneous) return tuple(point);
  return denominator === 0n ? undefined : tuple(point.slice(0, -1).map((entry) => Rational.of(entry, denominator)));
}

function needsText(situation: Situation, needs: readonly PowerNeeded[]): Prose {
  const [only, other] = needs;
  if (only && !other) return needText(situation, only);
  const exception = needs.some(({ mayVanish }) => mayVanish) && ', except where a discriminant is 0';
  return say`The conditions need ${joined(needs.map(({ core }) => core))} to be squares${exception}.`;
}

function originText(situation: Situation, origin: CurveOrigin): Prose {
  const { unknowns, isHomogeneous } = origin;
  if (origin.kind === 'cubic') {
    const point = pointOf(origin, origin.point);
    return say`The equation is a cubic curve${isHomogeneous && ' in the ratios of the unknowns'}, with ${point ? say`the rational point ${m`${tuple(unknowns)} = ${point}`}` : 'a rational point at infinity'}. A line through that point meets the curve twice more. Name each such line by the ratio of ${m`u = ${origin.ratio[0]}`} to ${m`v = ${origin.ratio[1]}`}. Its two other points are rational exactly where ${formPoly(origin.quartic)} is a square.`;
  }
  const product = origin.needs.length > 1 && say` So their product is a square, and so is ${origin.core}.`;
  const ratio =
    isHomogeneous &&
    say` That depends only on the ratio of ${joined(
      unknowns.map((name) => m`${name}`),
      'to',
    )}.`;
  return say`${needsText(situation, origin.needs)}${product}${ratio}`;
}

function pointsText(origin: CurveOrigin, points: readonly Vector[]): Prose {
  const listed = points.flatMap((point) => pointOf(origin, point) ?? []);
  const letters = tuple(origin.unknowns);
  if (listed.length === 0)
    return origin.isHomogeneous
      ? say`That leaves only ${m`${letters} = ${tuple(origin.unknowns.map(() => 0n))}`}.`
      : say`No value of ${letters} is left.`;
  const all = someOf(listed, MOST_POINTS_LISTED);
  return origin.isHomogeneous
    ? say`Going back from them, ${letters} is a multiple of ${listed.length > 1 && 'one of '}${all}.`
    : say`Going back from them, even among fractions only ${m`${letters} = ${all}`} ${listed.length > 1 ? 'are' : 'is'} left.`;
}

/** The Thue equation that gave the largest point, as an example. */
function exampleText({ equations, values }: IntegerPoints): Part[] {
  const [example] = equations.flatMap(({ form, found }) =>
    found.filter(({ x }) => x === values.at(-1)).map((each) => ({ form, ...each })),
  );
  if (!example) return [];
  const { form, pair, x } = example;
  const substituted = new Notation().at(['u', pair.x], ['v', pair.y]).fact`${formPoly(form)} = 1`;
  return [
    say`For example, ${m`(u, v) = (${[pair.x, pair.y]})`} solves this one, and its Hessian there gives ${m`X = ${x}`}.`,
    display(m`${formPoly(form)} = 1`),
    resting([substituted]),
  ];
}

function thueSteps(result: IntegerPoints, unknown: string): WorkedStep[] {
  const { equations, forms, values, isComplete } = result;
  const listed = say`Bounds on the coefficients of a reduced form leave ${plural(forms, 'form')} to try.`;
  if (equations.length === 0)
    return [
      step(
        'computation',
        listed,
        say`Congruences show that none takes the value 1, so the curve has no integer point.`,
      ),
    ];
  const reach = isComplete
    ? say`Each of these equations can be solved in full, by factoring the form or by its size.`
    : say`A large solution of such a Thue equation is a convergent of a root of the form. A computation followed those continued fractions far enough for every ${m`${unknown}`} of up to ${DIGITS} digits.`;
  return [
    step('computation', listed, say`Congruences leave ${equations.length} that may take the value 1.`, reach),
    step(
      'thue',
      ...exampleText(result),
      values.length > 0 ? say`In all they give ${m`X = ${someOf(values, 24)}`}.` : say`None of them gives a point.`,
    ),
  ];
}

export const ELLIPTIC_STEPS: Writers<EllipticStep> = {
  'few-points'({ origin, few, points }, situation) {
    const [opening, left] = [originText(situation, origin), pointsText(origin, points)];
    if (few.kind === 'no local point')
      return step(
        'residues',
        opening,
        say`But no fraction makes it a square, since none does so ${placeText(few.place)}.`,
        left,
      );
    return [curveStep(few.bounds, opening), ...rankSteps(few.bounds), step('conclusion', fewSquaresText(few), left)];
  },
  'quartic-forms'({ origin, model: { curve, abscissa, divisor }, result }, situation) {
    const top = Multivariate.inPowersOf(origin.unknowns.join(), abscissa);
    return [
      step(
        'curve',
        originText(situation, origin),
        say`That gives an integer point on this elliptic curve, with ${divisor === 1n ? m`X = ${top}` : m`X = ${top}/${divisor}`}.`,
        display(curveLine(curve)),
      ),
      step(
        'thue',
        say`By a method of Mordell's, the lines through an integer point give a quartic form in ${m`u`} and ${m`v`} that takes the value 1.`,
        say`Whatever the point, that form has the invariants ${m`I = ${curve.c4}`} and ${m`J = ${2n * curve.c6}`}.`,
      ),
      ...thueSteps(result, origin.unknowns.join()),
    ];
  },
  'angle-sieve': ({ origin, group, sums }, situation) => [
    curveStep(group, originText(situation, origin)),
    ...rankSteps(group),
    step(
      'computation',
      say`A sieve tried each whole ${m`${origin.unknowns}`} up to ${grouped(SIEVED_SIZE)} in size. A larger one of up to ${DIGITS} digits comes from one of ${plural(sums, 'sum')} of these points.`,
      say`The real points of the curve make a circle on which adding points adds angles. So large a value needs an angle very close to one known angle, and only the sums with such an angle were worked out.`,
    ),
  ],
  'group-walk': ({ origin, group, walked, reach }, situation) => [
    curveStep(group, originText(situation, origin)),
    ...rankSteps(group),
    step(
      'computation',
      say`Adding these points by chords and tangents gave ${plural(walked, 'point')}, whose numbers grow quickly.`,
      reach
        ? say`They hold every solution with values up to ${boundText(reach)}.`
        : say`It is not proved that they skip none.`,
      situation.cases > 0 ? say`Keep those that meet the conditions.` : say`None of them meets the conditions.`,
    ),
  ],
  'clashing-squares': ({ needs, ratio }, situation) =>
    step(
      'factor',
      needsText(situation, needs),
      say`But their product is ${ratio} times a square, and ${ratio} is no square. So one of them is 0.`,
    ),
  'conic-and-square': ({ unknown, needs, members, count }, situation) => [
    step('rearrange', needsText(situation, needs)),
    step(
      'computation',
      say`The first of these is a Pell equation, whose solutions grow geometrically.`,
      count === 0
        ? say`It has none with ${m`${unknown}`} of up to ${DIGITS} digits.`
        : say`Up to ${DIGITS} digits it allows only ${plural(count, 'value')} of ${m`${unknown}`}, which begin with ${m`${members}`}. A computation tried each in the other conditions.`,
    ),
  ],
  'index-sieve'({ unknown, condition: { value, exponent }, sieved, small, digits }, { notation }) {
    const { example, primes, survivors, modulus } = sieved;
    const shape =
      exponent === 'zero' ? '0' : (['a square', 'a cube'][exponent - 2] ?? `a power with exponent ${exponent}`);
    const n = m`${unknown}`;
    const allowed = (classes: readonly number[], q: number): Prose =>
      classes.length === 0
        ? say`for no ${n}`
        : say`only if ${m`${unknown} ≡ ${someOf(classes, MOST_CLASSES_LISTED)} mod ${q - 1}`}`;
    const left =
      small.length > 0
        ? say`Among indices of up to ${digits} digits, that leaves only ${m`${unknown} = ${someOf(small)}`}.`
        : say`That leaves no index of up to ${digits} digits.`;
    return [
      step(
        'residues',
        notation.say`The equation needs ${value} to be ${shape}. Modulo a prime its values repeat, so each prime rules out some classes of ${n}.`,
        example && say`For example, it is ${shape} modulo ${example.q} ${allowed(example.classes, example.q)}.`,
      ),
      step(
        'computation',
        survivors.length === 0
          ? say`The conditions from ${plural(primes, 'such prime')} together leave no class modulo ${modulus < 10n ** 30n ? modulus : 'a common multiple of their periods'}.`
          : say`A computation joined the conditions from ${plural(primes, 'such prime')}. ${left}`,
      ),
    ];
  },
};
