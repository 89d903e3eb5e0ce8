import { assertDefined } from '../../errors.js';
import { grouped } from '../../limits.js';
import { letter } from '../../render/steps/expression.js';
import { fact, m, Notation, PLAIN, say } from '../../render/steps/notation.js';
import type { Prose, WorkedStep } from '../../render/steps/step.js';
import { resting, step } from '../../render/steps/step.js';
import { modulusOf } from '../../solver/diophantine/model/constraint.js';
import type { Problem } from '../../solver/diophantine/model/problem.js';
import { isPlain } from '../../solver/diophantine/model/problem.js';
import { gcd, mod } from '../../solver/integers/arithmetic.js';
import { isFiniteEnd, membersOf, sortedSet, widthOf } from '../../solver/integers/spans.js';
import { nonNegativeSpans, rootBrackets } from '../../solver/polynomials/roots.js';
import type { Conflict, LocalStep } from '../../solver/proof/steps.js';
import { joined, someOf } from '../by-hand.js';
import { residueParts, residueTable } from '../congruences/residue-table.js';
import { classesProse, conditionText, spanLine } from '../constraints.js';
import { failingModulo } from '../problems/no-residues.js';
import { LONGEST_TABLE, valuesGrid } from '../tables.js';
import { trialParts } from './trials.js';
import type { Situation, Writers } from './writers.js';
import { mainConditions } from './writers.js';

type OneParameter = Extract<LocalStep, { rule: 'one-parameter' }>;

/** A longer period is not gone through. Its classes come from roots or from a discrete logarithm. */
const LONGEST_WALKED = 400_000n;
const MOST_SPANS = 8;

function conflictText({ problem }: Situation, unknown: string, conflict: Conflict): Prose {
  if (conflict.kind === 'together') return say`Each congruence has solutions, but no number meets them all.`;
  if (conflict.kind === 'pair') {
    const meanings = conflict.congruences.map(
      ({ congruence, classes }) =>
        say`${conditionText(problem, congruence)} means that ${classesProse(unknown, classes)}`,
    );
    return say`Here ${joined(meanings)}. These disagree modulo ${conflict.modulus}.`;
  }
  const from = conflict.start !== undefined && say` from ${m`${unknown} = ${conflict.start}`} on`;
  return say`The remainders repeat${from}, and a computation over one whole period shows that ${conditionText(problem, conflict.congruence)} never holds.`;
}

/** Where each polynomial inequality holds. Its sign can change only at a root. */
function signSteps({ problem }: Situation, unknown: string): WorkedStep[] {
  return problem.constraints
    .filter(({ kind, poly }) => kind === 'non-negative' && poly.degree > 1 && isPlain(problem, poly))
    .map((constraint) => {
      const { poly } = constraint;
      const spans = nonNegativeSpans(poly.univariate);
      const marks = sortedSet(rootBrackets(poly.univariate));
      const rows = marks.map((value) => [value, poly.at(() => value)] as const);
      const where =
        spans.length === 0
          ? say`for no integer`
          : spans.some(({ low, high }) => isFiniteEnd(low) || isFiniteEnd(high))
            ? say`for ${joined(
                spans.map((span) => spanLine(unknown, span)),
                'or',
              )}`
            : say`for every integer`;
      return step(
        'size',
        say`We need ${m`${poly} ≥ 0`}. A polynomial changes its sign only at a root, and ${rows.length > 0 ? 'these integers enclose all its real roots.' : 'this has no real root.'}`,
        rows.length > 0 && valuesGrid([letter(unknown), poly], rows),
        resting(rows.map(([value, own]) => fact`${PLAIN.at([unknown, value]).expression(poly)} = ${own}`)),
        say`So it holds ${where}.`,
      );
    });
}

function oneParameterSteps(
  { unknown, classes, congruences, conflict, spans, early, tried }: OneParameter,
  situation: Situation,
): WorkedStep[] {
  const { problem } = situation;
  const isBounded = spans.some(({ low, high }) => isFiniteEnd(low) || isFiniteEnd(high));
  const members =
    tried > 0n && tried <= LONGEST_TABLE && spans.every((span) => widthOf(span) < 50_000)
      ? spans
          .flatMap(membersOf)
          .filter((value) => !early.includes(value) && classes.residues.includes(mod(value, classes.modulus)))
      : [];
  if (mainConditions(problem).length === 0 && isBounded && spans.length === 1)
    return [step('parameters', say`The conditions now say only that ${spanLine(unknown, assertDefined(spans[0]))}.`)];
  const trials = trialParts(problem, members);
  const steps = [
    conflict && step('residues', conflictText(situation, unknown, conflict)),
    classes.modulus > 1n &&
      classes.residues.length > 0 &&
      step(
        'computation',
        say`The remainders repeat, so ${congruences > 1 ? 'each congruence is' : 'the congruence is'} solved by a computation${classes.modulus > LONGEST_WALKED ? '' : ' over one period'}. That gives that ${classesProse(unknown, classes)}.`,
      ),
    ...(conflict ? [] : signSteps(situation, unknown)),
    spans.length === 0 && step('size', say`No integer ${m`${unknown}`} lies within all the bounds.`),
    !conflict &&
      isBounded &&
      problem.constraints.length > signSteps(situation, unknown).length &&
      spans.length <= MOST_SPANS &&
      step(
        'size',
        say`The signs and sizes of the terms need ${joined(
          spans.map((span) => spanLine(unknown, span)),
          'or',
        )}.`,
      ),
    early.length > 0 &&
      step(
        'residues',
        say`Before the remainders start to repeat, each value has to be tried: ${m`${unknown} = ${someOf(early)}`}.`,
        ...trialParts(problem, early),
      ),
    tried > 0n &&
      (trials.length > 0
        ? step('size', say`Try each value that is left.`, ...trials)
        : step(
            'computation',
            say`A computation tried ${tried === 1n ? 'the one value that is left' : `${grouped(tried)} of the values that are left, one by one`}.`,
          )),
  ].flatMap((each) => each || []);
  return steps.length > 0
    ? steps
    : [step('parameters', say`Nothing more is asked of ${m`${unknown}`}, so it may be any integer.`)];
}

const MOST_CHOICES = 100;

/** A table in which no choice of remainders meets all the equations and congruences. Undefined where one does. */
function everyRemainder(problem: Problem, n: bigint): WorkedStep | undefined {
  const conditions = problem.constraints.flatMap((each) => {
    const modulus = each.kind === 'zero' ? n : modulusOf(each);
    const poly = each.poly.leading < 0n ? each.poly.negated() : each.poly;
    return modulus && n % modulus === 0n
      ? {
          poly: poly.minus(poly.constantTerm),
          modulus,
          target: mod(-poly.constantTerm, modulus),
          negated: 'negated' in each && each.negated,
        }
      : [];
  });
  const table = conditions.length > 0 ? residueTable(problem, conditions, MOST_CHOICES) : undefined;
  if (
    !table ||
    table.rows.some(({ residues }) =>
      conditions.every(({ target, negated }, i) => (residues[i] === target) !== negated),
    )
  )
    return undefined;
  const { m } = new Notation(problem.atoms);
  const needs = conditions.map(({ poly, modulus, target, negated }) =>
    negated ? m`${poly} ≢ ${target} mod ${modulus}` : m`${poly} ≡ ${target} mod ${modulus}`,
  );
  return step(
    'residues',
    say`We need ${joined(needs)}. Try every remainder.`,
    ...table.reasons,
    ...residueParts(problem, conditions, table),
    say`No choice meets every need.`,
  );
}

export const LOCAL_STEPS: Writers<LocalStep> = {
  obstruction: ({ modulus }, { problem }) =>
    failingModulo(problem, BigInt(modulus)) ??
    everyRemainder(problem, BigInt(modulus)) ??
    step(
      'residues',
      say`Look at remainders modulo ${modulus}. A computation tries every remainder of ${joined(problem.unknowns.map(letter))}, and no choice meets all the conditions.`,
    ),
  'small-prime'({ modulus, factors, primes }, { problem, notation }) {
    const remainders = primes.map((poly) => ({ poly, modulus }));
    const table = residueTable(problem, remainders, 64);
    const shows = table?.rows.every(({ residues }) => residues.some((residue) => gcd(residue, modulus) > 1n));
    const which = say`${joined(factors, 'or')} divides ${joined(primes.map(notation.expression), 'or')}`;
    const ending = say`A prime that a prime divides is that prime, so ${joined(
      primes.map((poly) => notation.m`${poly} = ${factors}`),
      'or',
    )}.`;
    if (!table || !shows)
      return step(
        'residues',
        say`Try every remainder modulo ${modulus}. Wherever the other conditions hold, ${which}.`,
        ending,
      );
    return step(
      'residues',
      say`Look at remainders modulo ${modulus}.`,
      ...table.reasons,
      ...residueParts(problem, remainders, table),
      say`In every case ${which}.`,
      ending,
    );
  },
  'one-parameter': oneParameterSteps,
};
