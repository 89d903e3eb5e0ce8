import { inquire } from '../../src/questions/inquiry.js';
import { claimQuestion } from '../../src/questions/read-claim.js';
import { problemQuestion, readProblem } from '../../src/questions/read-problem.js';
import { solutionsOf } from '../../src/questions/solution-set.js';
import { readSentence } from '../../src/syntax/formula/sentence.js';

// Without the last guard, so that a faulty method shows.
export const solve = (text, wanted = {}) => solutionsOf(problemQuestion(readProblem(text)), wanted, false);
export const prove = (text, searchTo?) => inquire(claimQuestion(readSentence(text, 'claim')), searchTo, false);

/** Runs the work, and puts the text into any error, so that a seeded test says which input failed. */
export function named(text, work) {
  try {
    return work();
  } catch (error) {
    throw new Error(`${text}: ${error.message}`, { cause: error });
  }
}
