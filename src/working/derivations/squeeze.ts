import { letter } from '../../render/steps/expression.js';
import type { Piece } from '../../render/steps/notation.js';
import { fact, m, PLAIN, say, scaled, toPower } from '../../render/steps/notation.js';
import type { Line } from '../../render/steps/statement.js';
import { holdingFrom } from '../../render/steps/statement.js';
import type { Prose, WorkedStep } from '../../render/steps/step.js';
import { display, resting, step } from '../../render/steps/step.js';
import { spanIn } from '../../solver/diophantine/model/bounds.js';
import { divisorsOf, primeFactors } from '../../solver/factoring/factorize.js';
import { abs, compare, floorDiv } from '../../solver/integers/arithmetic.js';
import { exactRoot, iroot } from '../../solver/integers/roots.js';
import type { Span } from '../../solver/integers/spans.js';
import {
  greater,
  INFINITY,
  isEmptySpan,
  isFiniteEnd,
  lesser,
  membersOf,
  overlaps,
  widthOf,
} from '../../solver/integers/spans.js';
import type { Multivariate } from '../../solver/polynomials/multivariate.js';
import { nonNegativeSpans, wholeRoots } from '../../solver/polynomials/roots.js';
import type { PowerNeeded } from '../../solver/proof/parts.js';
import type { CurveStep } from '../../solver/proof/steps.js';
import { joined } from '../by-hand.js';
import { spanLine } from '../constraints.js';
import { statedBounds } from '../problems/textbook.js';
import { grid, LONGEST_TABLE } from '../tables.js';
import { needText } from './quadratic.js';
import type { Situation } from './writers.js';

type Squeeze = Extract<CurveStep, { rule: 'squeeze' }>;

/** scale · core lies strictly between the powers of `low` and `high`, except within the span. */
interface Sandwich {
  readonly scale: bigint;
  readonly low: Multivariate;
  readonly high: Multivariate;
  readonly span: Span;
}

/** The tightest neighbours, with the least scale that has any. */
function sandwichOf({ need: { core, index }, root, scale: widest }: Squeeze, allowed: Span): Sandwich | undefined {
  const whole = iroot(widest, index);
  for (const factor of whole < 10_000n ? divisorsOf(primeFactors(whole)).toSorted(compare) : []) {
    const varying = root.minus(root.constantTerm).times(factor);
    if (varying.content % whole !== 0n) continue;
    const [scale, near] = [
      factor ** BigInt(index),
      varying.over(whole).plus(floorDiv(root.constantTerm * factor, whole)),
    ];
    for (const low of [near, near.minus(1n)]) {
      const [value, high] = [core.times(scale), low.plus(1n)];
      const failing = [low.pow(index).minus(value), value.minus(high.pow(index))].flatMap((gap) =>
        gap.terms.length === 0 ? [allowed] : overlaps(nonNegativeSpans(gap.univariate), [allowed]),
      );
      const span = {
        low: failing.map((each) => each.low).reduce(lesser, INFINITY),
        high: failing.map((each) => each.high).reduce(greater, -INFINITY),
      };
      if (failing.length === 0) return { scale, low, high, span: { low: 1n, high: 0n } };
      if (widthOf(span) <= LONGEST_TABLE) return { scale, low, high, span };
    }
  }
  return undefined;
}

function trialStep({ core, index }: PowerNeeded, x: string, span: Span): WorkedStep {
  if (widthOf(span) > LONGEST_TABLE)
    return step('computation', say`A computation tries each ${m`${x}`} with ${spanLine(x, span)}.`);
  const rows = membersOf(span).map((value) => {
    const own = core.at(() => value);
    const root = own < 0n && index % 2 === 0 ? undefined : exactRoot(abs(own), index);
    return { value, own, cell: root === undefined ? 'no' : toPower(own < 0n ? -root : root, index) };
  });
  return step(
    'squeeze',
    say`So only ${spanLine(x, span)} is left. Try each value.`,
    grid(
      [letter(x), m`f(${x})`, index === 2 ? 'square' : 'power'],
      rows.map(({ value, own, cell }) => [value, own, cell]),
    ),
    resting(rows.map(({ value, own }) => fact`${PLAIN.at([x, value]).expression(core)} = ${own}`)),
  );
}

/** A polynomial between two neighbouring powers. */
export function squeezeSteps(given: Squeeze, situation: Situation): WorkedStep[] {
  // The negative of an odd power is one too, and positive terms are easier to read.
  const turned = {
    ...given,
    need: { ...given.need, core: given.need.core.negated() },
    root: given.root.negated(),
    rest: given.rest.negated(),
  };
  const taken = given.need.index % 2 === 1 && given.need.core.leading < 0n ? turned : given;
  const { need, unknown: x, root, rest } = taken;
  const { core, index } = need;
  const powers = index === 2 ? 'squares' : 'powers';
  const opening = step('rearrange', needText(situation, need), say`Call that ${m`f(${x})`}.`);
  const allowed = spanIn(statedBounds(situation.problem), x);
  const sandwich = sandwichOf(taken, allowed);
  const times = (scale: bigint): Prose | false =>
    scale > 1n &&
    say`Multiplying by ${fact`${scale} = ${iroot(scale, index)}^${index}`} does not change whether it is one.`;
  if (!sandwich) {
    const exact = wholeRoots(rest.univariate).filter((value) => value < taken.span.low || value > taken.span.high);
    const comparing = step(
      'squeeze',
      times(taken.scale),
      say`Take the nearest of the ${powers} of polynomials.`,
      display(m`${scaled(taken.scale, m`f(${x})`)} = ${toPower(root, index)} + ${rest}`),
      resting([fact`${scaled(taken.scale, core)} = ${toPower(root, index)} + ${rest}`]),
      say`Outside ${spanLine(x, taken.span)}, the rest ${rest} is smaller in size than the gaps to the neighbouring ${powers}, ${joined([-1n, 1n].map((side) => toPower(root.plus(side), index)))}.`,
      exact.length > 0
        ? say`There it would have to be 0, which gives ${m`${x} = ${exact}`}.`
        : say`It is not 0 there, so none of those values works.`,
    );
    return [opening, comparing, trialStep(need, x, taken.span)];
  }
  const { scale, low, high, span } = sandwich;
  const [value, named] = [core.times(scale), scaled(scale, m`f(${x})`)];
  const gaps = [value.minus(low.pow(index)), high.pow(index).minus(value)] as const;
  const from = isEmptySpan(span) ? allowed.low : BigInt(span.high) + 1n;
  const between = (middle: Piece): Line => fact`${toPower(low, index)} < ${middle} < ${toPower(high, index)}`;
  const squeezing = step(
    'squeeze',
    times(scale),
    say`Compare with two neighbouring ${powers}.`,
    display(m`${named} - ${toPower(low, index)} = ${gaps[0]}`, m`${toPower(high, index)} - ${named} = ${gaps[1]}`),
    resting([
      fact`${value} - ${toPower(low, index)} = ${gaps[0]}`,
      fact`${toPower(high, index)} - ${value} = ${gaps[1]}`,
      ...(isFiniteEnd(from) && !isFiniteEnd(allowed.high) ? [holdingFrom(between(value), x, from)] : []),
    ]),
    say`Both differences are positive${isEmptySpan(span) ? say` for every ${m`${x}`} that is allowed` : say` unless ${spanLine(x, span)}`}. ${isEmptySpan(span) ? 'So' : say`For every other ${m`${x}`},`} ${named} lies strictly between neighbouring ${powers}, so it is none itself.`,
  );
  return [opening, squeezing, ...(isEmptySpan(span) ? [] : [trialStep(need, x, span)])];
}
