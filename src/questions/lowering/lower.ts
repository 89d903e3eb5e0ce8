import { limitError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { Branch } from '../../solver/diophantine/methods/cases.js';
import type { Constraint } from '../../solver/diophantine/model/constraint.js';
import { subtreesOf } from '../../syntax/expression/tree.js';
import type { Condition, Formula } from '../../syntax/formula/formula.js';
import { conditionsOf, inLinks, nodesOf } from '../../syntax/formula/formula.js';
import type { Scene } from '../question.js';
import { varies } from '../question.js';
import { requirementsOf } from '../requirements.js';
import { Lowering } from './constraints.js';
import type { Conjunction, Literal } from './literals.js';
import { conjunctionsOf, MOST_CASES } from './literals.js';

/** How many parts of it take a form that depends on a sign. */
const signsNeeded = (scene: Scene, { formula }: Literal): number =>
  nodesOf(formula)
    .flatMap(subtreesOf)
    .filter((node) => node.kind === 'series' || (node.kind === 'power' && varies(scene, node.exponent))).length;

/** One branch for each choice of signs. `partial` are the conditions that must have a value even where nothing is said of them. */
function branchesOf(scene: Scene, literals: Conjunction, shared: Conjunction, partial: readonly Condition[]): Branch[] {
  // Bounds come before the powers whose signs they settle.
  const needs = new Map(literals.map((literal) => [literal, signsNeeded(scene, literal)]));
  const inOrder = literals.toSorted((a, b) => (needs.get(a) ?? 0) - (needs.get(b) ?? 0));
  const branches: Branch[] = [];
  for (let pending: (readonly boolean[])[] = [[]], choices = pending.pop(); choices; choices = pending.pop()) {
    const lowering = new Lowering(scene, choices);
    const own = new Map(inOrder.map((literal) => [literal, lowering.constraintsOf(literal)]));
    const unsaid = partial.filter((condition) => literals.every(({ formula }) => formula !== condition));
    const values = unsaid.flatMap((condition) => lowering.requireValue(condition));
    const constraintsOf = (some: Conjunction): Constraint[] => some.flatMap((literal) => own.get(literal) ?? []);
    branches.push({
      given: [...constraintsOf(literals.filter((literal) => !shared.includes(literal))), ...lowering.signs.chosen],
      problem: lowering.problemWith([...constraintsOf(literals), ...values]),
    });
    pending.push(...lowering.signs.untried);
    if (branches.length + pending.length > MOST_CASES)
      throw limitError(`The signs of its exponents make more than ${MOST_CASES} cases.`);
  }
  return branches;
}

/**
 * The problems whose solutions are the points at which the formula has a value and holds.
 * They exclude each other unless they `mayOverlap`, which keeps them simpler where nothing is counted.
 */
export function lower(scene: Scene, formula: Formula, mayOverlap = false): Branch[] {
  if (scene.unknowns.size > LIMITS.unknowns)
    throw limitError(`That has ${scene.unknowns.size} unknowns, and the most is ${LIMITS.unknowns}.`);
  const links = inLinks(formula);
  const conjunctions = conjunctionsOf(links, mayOverlap);
  const [first = [], second] = conjunctions;
  const shared = first.filter((literal) => conjunctions.every((other) => other.includes(literal)));
  const partial = second ? conditionsOf(links).filter((condition) => requirementsOf(scene, condition).length > 0) : [];
  return conjunctions.flatMap((literals) => branchesOf(scene, literals, shared, partial));
}
