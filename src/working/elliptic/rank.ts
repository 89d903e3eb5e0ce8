// How the rank and the torsion of a curve were found.

import { plural } from '../../render/numbers.js';
import { fact, m, say, scaled } from '../../render/steps/notation.js';
import type { Line } from '../../render/steps/statement.js';
import type { Prose, WorkedStep } from '../../render/steps/step.js';
import { display, step } from '../../render/steps/step.js';
import type { PointGroup } from '../../solver/elliptic/generators.js';
import type { Isogeny, IsogenySide } from '../../solver/elliptic/isogeny.js';
import type { Place } from '../../solver/elliptic/local.js';
import type { Descent, RankBounds } from '../../solver/elliptic/rank.js';
import { isSettled } from '../../solver/elliptic/rank.js';
import type { FewSquares } from '../../solver/elliptic/rational-squares.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import { joined, someOf } from '../by-hand.js';
import { curveLine, pointText } from './notation.js';

const MOST_DIVISORS_LISTED = 8;
const MOST_POINTS_LISTED = 8;

export const placeText = (place: Place): string =>
  place === 'real' ? 'in real numbers' : `modulo a high enough power of ${place}`;

export const RANK_MEANING: Prose = say`Chords and tangents make new rational points from old ones. By Mordell's theorem finitely many points make all the others. The rank is the least number that are needed, besides those of finite order.`;

function torsionStep({ curve, torsion: { points } }: RankBounds): WorkedStep {
  const listed = someOf(
    points.map((point) => pointText(curve, point)),
    MOST_POINTS_LISTED,
  );
  return step(
    'torsion',
    say`A point has finite order where repeated chords and tangents lead back to it. The theorem of Nagell and Lutz leaves only a few candidates for that, from the divisors of the discriminant ${curve.discriminant}.`,
    points.length === 0
      ? say`Testing them leaves only the point at infinity.`
      : say`Testing them leaves ${listed} and the point at infinity.`,
  );
}

const sideLine = ({ a, b }: IsogenySide): Line => m`Y^2 = ${Multivariate.inPowersOf('X', [0n, b, a, 1n])}`;

/** Which divisors are left, and what rules out the others. */
function divisorsText({ classes }: IsogenySide): Prose {
  const left = classes.filter(({ failsAt }) => failsAt === undefined).map(({ divisor }) => divisor);
  const places = [...new Set(classes.flatMap(({ failsAt }) => failsAt ?? []))];
  const reasons = places.map((place) => {
    const failing = classes.filter(({ failsAt }) => failsAt === place).map(({ divisor }) => divisor);
    return say`${place === 'real' ? 'Signs' : `Remainders modulo powers of ${place}`} rule out ${m`d = ${someOf(failing, MOST_DIVISORS_LISTED)}`}. `;
  });
  const rest = m`d = ${someOf(left, MOST_DIVISORS_LISTED)}`;
  return places.length === 0 ? say`The values are ${rest}.` : say`${reasons.flat()}That leaves ${rest}.`;
}

function isogenySteps({ sides: [own, partner], origin, stretch, upper }: Isogeny): WorkedStep[] {
  const form = ({ a, b }: IsogenySide): Line =>
    a === 0n ? m`d*u^4 + ${scaled(b, m`v^4`)}/d` : m`d*u^4 + ${scaled(a, m`u^2`, m`v^2`)} + ${scaled(b, m`v^4`)}/d`;
  const shifted = Multivariate.inPowersOf('X', [-origin.times(stretch).p, stretch]);
  const moved =
    !shifted.name &&
    say`Write ${m`X`} for ${shifted}, which puts a point of order 2 at the origin. The curve becomes ${sideLine(own)}. `;
  const [first, second] = [2 ** own.dimension, 2 ** partner.dimension];
  return [
    step(
      'descent',
      say`${moved}A rational point has ${m`X = d*u^2/v^2`} with ${m`u/v`} in lowest terms, where ${m`d`} is a divisor of ${own.b} without a square factor. Then ${form(own)} must be a square.`,
      divisorsText(own),
    ),
    step(
      'descent',
      say`Do the same on its partner curve ${sideLine(partner)}, where ${form(partner)} must be a square.`,
      divisorsText(partner),
    ),
    step(
      'descent',
      say`If ${m`A`} values of ${m`d`} give points on the first curve and ${m`B`} on the second, then ${m`A*B = 2^(r + 2)`}, where ${m`r`} is the rank.`,
      say`Here ${m`A*B`} is at most ${fact`${first}*${second} = 2^${upper + 2}`}, so the rank is ${upper > 0 ? 'at most ' : ''}${upper}.`,
    ),
  ];
}

function quarticSteps(
  { curve, torsion, upper = 0 }: RankBounds,
  { selmer, paired }: Extract<Descent, { kind: 'quartics' }>,
): WorkedStep[] {
  const halves = torsion.structure.filter((order) => order % 2 === 0).length;
  return [
    step(
      'descent',
      say`Each rational point comes from a quartic form that takes a square value, and has the invariants ${m`I = ${curve.c4}`} and ${m`J = ${2n * curve.c6}`}. A computation listed the reduced forms with those invariants.`,
      say`Those that are squares in real numbers and modulo every prime power fall into ${plural(2 ** selmer.dimension, 'class', 'classes')}.`,
      paired > 0 && say`A finer test, the Cassels-Tate pairing, rules out all but ${2 ** (selmer.dimension - paired)}.`,
      say`A curve of rank ${m`r`}${halves > 0 && ' with these points of order 2'} needs ${halves > 0 ? m`2^(r + ${halves})` : m`2^r`} classes, so the rank is ${upper > 0 ? 'at most ' : ''}${upper}.`,
    ),
  ];
}

function pointsStep(bounds: RankBounds | PointGroup): WorkedStep[] {
  const { curve, points, upper } = bounds;
  if (upper === 0) return [];
  const listed = joined(points.map((point) => pointText(curve, point)));
  const isOne = points.length === 1;
  if (points.length === 0)
    return [step('search', say`A search found no point of infinite order, so the rank is not settled.`)];
  return [
    step(
      'search',
      isOne
        ? say`A search finds the point ${listed}, which has infinite order.`
        : say`A search finds ${listed}. Residues modulo small primes show that these points are independent.`,
      say`So the rank is ${isSettled(bounds) ? 'exactly' : 'at least'} ${points.length}.`,
      'generates' in bounds &&
        bounds.generates &&
        say`A search of the small points, and tests modulo primes, show that ${isOne ? 'it makes' : 'they make'} every rational point${bounds.torsion.points.length > 0 && ', together with those of finite order'}.`,
    ),
  ];
}

export function rankSteps(bounds: RankBounds | PointGroup): WorkedStep[] {
  const { descent } = bounds;
  const upper = !descent
    ? [step('descent', say`The curve is too large for a descent, so there is no upper bound on its rank.`)]
    : descent.kind === 'isogeny'
      ? isogenySteps(descent.isogeny)
      : quarticSteps(bounds, descent);
  return [torsionStep(bounds), ...upper, ...pointsStep(bounds)];
}

/** The step from a cubic or quartic to its curve. */
export const curveStep = ({ curve }: RankBounds, opening: Prose = []): WorkedStep =>
  step(
    'curve',
    opening.length > 0 && opening,
    say`Each rational value that makes it a square gives a rational point on this elliptic curve.`,
    display(curveLine(curve)),
    RANK_MEANING,
  );

/** What a settled rank says where the values are finitely many. */
export const fewSquaresText = ({ kind }: FewSquares): Prose =>
  kind === 'rank 0'
    ? say`With rank 0 the curve has no rational points but those of finite order.`
    : say`Apart from adding twice a point, the curve then has only finitely many rational points. If any fraction made it a square, one of those would lead back to such a fraction, and none does.`;
