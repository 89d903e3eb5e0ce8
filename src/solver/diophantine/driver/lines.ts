// The search over moves, by iterative deepening: every line of one move, then of two, and so on, within a budget.

import { withinLimits } from '../../../errors.js';
import { checkpoint, timeIsShort, untilTimeIsUp } from '../../control.js';
import { assume } from '../../proof/assumptions.js';
import type { Derivation } from '../../proof/derivation.js';
import { theoremsCitedIn } from '../../proof/derivation.js';
import type { Finding, Method, Solve } from '../methods/finding.js';
import { found, isComplete, OPEN, signed } from '../methods/finding.js';
import { problemKey } from '../model/keys.js';
import type { Problem } from '../model/problem.js';
import { tidied } from '../model/tidy.js';
import { METHODS, REDUCTIONS } from './methods.js';
import { CITATIONS, FORCED_MOVES, FREE_MOVES, MOVES, MOVES_BEFORE_CITING, SURE_STEPS } from './moves.js';

const LONGEST_LINE = 8;
const MOST_DEPTH = 40;
/** Problems that no method settles by itself and on which moves are tried, and problems in all. */
const MOST = { positions: 500, problems: 12_000, noted: 200 };
/** The rest of the request's time is kept for the search. */
const SHARE_OF_TIME = 0.42;
/** The part of the moves' time that goes by before a theorem is cited. */
const ELEMENTARY_PART = 0.4;
const MOMENT_SECONDS = 0.3;
const DIRECT = [
  ...REDUCTIONS,
  ...FORCED_MOVES,
  ...METHODS.filter((method) => !MOVES.includes(method) && !FREE_MOVES.includes(method)),
];

/** What earlier lines have shown about a problem. */
interface Memory {
  finding?: Finding<Derivation>;
  /** The methods that failed by themselves, without leaving a smaller problem. */
  readonly useless: Set<Method>;
  /** The most moves that were not enough. */
  failedWith: number;
}

/** Whether the method settles the problem or leaves cases of it. */
function isApplicable(method: Method, problem: Problem): boolean {
  let hasCases = false;
  const giveUp: Solve = (smaller) => {
    hasCases = true;
    return signed(OPEN, 'driver', smaller);
  };
  return withinLimits(() => method.apply(problem, giveUp)) !== undefined || hasCases;
}

export class Lines {
  private readonly memories = new Map<string, Memory>();
  private readonly noted = new Map<Problem, Method[]>();
  private spent = { positions: 0, problems: 0 };
  /** Whether a line has been cut short for want of moves. */
  private wasCut = false;
  private mayCite = false;
  /** Whether some line has met the hypotheses of a theorem. */
  private couldCite = false;

  private readonly startedAt = performance.now();

  constructor(private readonly seconds: number) {}

  noteUseless(problem: Problem, method: Method): void {
    const known = this.noted.get(problem) ?? [];
    if (this.noted.size < MOST.noted) this.noted.set(problem, [...known, method]);
  }

  /** A complete answer, if a line gives one. A theorem is cited only where the short lines have failed. */
  prove(problem: Problem): Finding<Derivation> | undefined {
    const finding = this.deepen(problem) ?? (this.couldCite ? this.deepen(problem, true) : undefined);
    for (const theorem of finding ? theoremsCitedIn(finding.proof) : []) assume(theorem);
    return finding;
  }

  /** The same without any theorem, from a moment's search. */
  proveAtOnce(problem: Problem): Finding<Derivation> | undefined {
    const end = performance.now() + 1000 * MOMENT_SECONDS;
    return untilTimeIsUp(
      () => performance.now() > end,
      () => this.deepen(problem),
    );
  }

  private deepen(problem: Problem, mayCite = false): Finding<Derivation> | undefined {
    for (const [own, methods] of this.noted) for (const method of methods) this.memoryOf(own).useless.add(method);
    this.noted.clear();
    [this.mayCite, this.spent] = [mayCite, { positions: 0, problems: 0 }];
    const isHolding = (): boolean => this.couldCite && !mayCite;
    const isUp = (): boolean => {
      const part = isHolding() ? ELEMENTARY_PART : 1;
      return performance.now() > this.startedAt + 1000 * part * this.seconds || timeIsShort(part * SHARE_OF_TIME);
    };
    return untilTimeIsUp(isUp, () => {
      for (let moves = 0; moves <= (isHolding() ? MOVES_BEFORE_CITING : LONGEST_LINE); moves++) {
        for (const memory of this.memories.values()) memory.failedWith = -1;
        this.wasCut = false;
        const finding = this.solve(problem, moves, 0);
        if (isComplete(finding)) return finding;
        if (!this.wasCut || this.isSpent) break;
      }
      return undefined;
    });
  }

  private get isSpent(): boolean {
    return this.spent.positions > MOST.positions || this.spent.problems > MOST.problems;
  }

  private memoryOf(problem: Problem): Memory {
    const key = problemKey(problem);
    const memory = this.memories.get(key) ?? { useless: new Set<Method>(), failedWith: -1 };
    this.memories.set(key, memory);
    return memory;
  }

  private solve(given: Problem, moves: number, depth: number): Finding<Derivation> {
    checkpoint('Trying moves');
    this.spent.problems++;
    const tidy = tidied(given);
    if (tidy.kind === 'contradiction') return signed(found([], tidy.step), 'driver', given);
    const memory = this.memoryOf(tidy.problem);
    if (!memory.finding && moves > memory.failedWith && depth < MOST_DEPTH && !this.isSpent) {
      // It counts as failed while it is being solved, so a line that comes back to it ends.
      memory.failedWith = moves;
      const finding = this.firstAnswer(tidy.problem, memory, moves, depth);
      if (finding) memory.finding = { ...finding, proof: { ...finding.proof, problem: given } };
    }
    return memory.finding ?? signed(OPEN, 'driver', given);
  }

  private firstAnswer(
    problem: Problem,
    { useless }: Memory,
    moves: number,
    depth: number,
  ): Finding<Derivation> | undefined {
    let hasRecursed = false;
    const attempt = (method: Method, left: number): Finding<Derivation> | undefined => {
      hasRecursed = false;
      if (useless.has(method) || this.isSpent) return undefined;
      const finding = withinLimits(() =>
        method.apply(problem, (smaller) => {
          hasRecursed = true;
          if (left >= 0) return this.solve(smaller, left, depth + 1);
          this.wasCut = true;
          return signed(OPEN, 'driver', smaller);
        }),
      );
      if (finding && isComplete(finding)) return signed(finding, method.id, problem);
      if (!hasRecursed) useless.add(method);
      return undefined;
    };
    for (const method of DIRECT) {
      const finding = attempt(method, moves);
      // After a step that loses nothing, moves on the old problem would only repeat those on the new.
      if (finding || (hasRecursed && (!METHODS.includes(method) || SURE_STEPS.includes(method)))) return finding;
    }
    this.spent.positions++;
    this.couldCite ||= CITATIONS.some((method) => isApplicable(method, problem));
    for (const method of [...(this.mayCite ? CITATIONS : []), ...FREE_MOVES, ...MOVES]) {
      const finding = attempt(method, MOVES.includes(method) ? moves - 1 : moves);
      if (finding || (hasRecursed && SURE_STEPS.includes(method))) return finding;
    }
    return undefined;
  }
}
