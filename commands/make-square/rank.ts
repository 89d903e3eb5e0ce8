import { strong } from '../../src/render/markup.js';
import { plural } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { step } from '../../src/render/steps/step.js';
import { writeSteps } from '../../src/render/steps/write.js';
import { ordinateOf } from '../../src/solver/elliptic/curve.js';
import { isSettled } from '../../src/solver/elliptic/rank.js';
import type { SquareCurve } from '../../src/solver/squares/curve.js';
import { cubicValue, finiteValues } from '../../src/solver/squares/curve.js';
import { curveLine } from '../../src/working/elliptic/notation.js';
import { curveStep, fewSquaresText, placeText, rankSteps } from '../../src/working/elliptic/rank.js';

export function rankJson(study: SquareCurve | undefined): Record<string, unknown> {
  if (!study)
    return {
      rank: undefined,
      rankBounds: undefined,
      curve: undefined,
      torsion: undefined,
      generators: undefined,
      generatorsProved: undefined,
    };
  const { group, chart } = study;
  const { curve, points, upper, torsion, generates } = group;
  return {
    rank: isSettled(group) ? BigInt(points.length) : undefined,
    rankBounds: { lower: BigInt(points.length), upper: upper === undefined ? undefined : BigInt(upper) },
    curve: curve.a,
    torsion: torsion.structure.map(BigInt),
    generators: points.map((point) => ({
      x: point.x,
      y: ordinateOf(curve, point),
      value: chart && cubicValue(chart, point),
    })),
    generatorsProved: generates,
  };
}

const countText = (count: number): string => (count === 0 ? 'no value' : `only ${plural(count, 'value')}`);

function rankText({ group }: SquareCurve): string {
  const { points, upper } = group;
  if (isSettled(group)) return `Its curve has ${strong(`rank ${upper}`)}`;
  if (upper === undefined)
    return points.length > 0
      ? `Its curve has ${strong(`rank at least ${points.length}`)}`
      : 'Its curve is too large for me to find its rank';
  return `The rank of its curve is not settled. It is ${strong(`at least ${points.length} and at most ${upper}`)}`;
}

/** Where the generators are, as the end of a sentence. */
function generatorsText(page: Page, { group, chart }: SquareCurve, letter: string): string {
  const { curve, points, generates } = group;
  if (points.length === 0 || !chart) return '';
  const [one, several] = generates
    ? ['a generator', 'generators']
    : ['a point of infinite order', 'independent points'];
  const kind = points.length === 1 ? one : several;
  const values = points.flatMap((point) => cubicValue(chart, point) ?? []);
  if (values.length > 0) return `, with ${kind} at ${letter} = ${values.map(page.number).join(', ')}`;
  const pairs = points.map((point) => `(${page.number(point.x)}, ${page.number(ordinateOf(curve, point))})`);
  return `, with ${kind} at ${pairs.join(', ')} on ${curveLine(curve).text}`;
}

export function writeRank(page: Page, study: SquareCurve, letter: string): void {
  const { group, chart, few } = study;
  if (few?.kind === 'no local point') page.say(`It is never a square ${placeText(few.place)}.`);
  else if (few?.kind === 'no rational point') page.say('A descent on its elliptic curve proves that.');
  else if (few) page.say(`${rankText(study)}, which leaves ${countText(finiteValues(few.ratios).length)}.`);
  else
    page.say(
      `${rankText(study)}${generatorsText(page, study, letter)}.`,
      chart && group.points.length > 0 && 'So the values never end.',
    );
}

export function writeRankSteps(page: Page, { group, few }: SquareCurve): void {
  if (few?.kind === 'no local point') return;
  page.heading('The rank');
  writeSteps(page, [curveStep(group), ...rankSteps(group), ...(few ? [step('conclusion', fewSquaresText(few))] : [])]);
}
