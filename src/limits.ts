/** The bounds that people meet, which the manual lists. A method keeps the budget for its own effort beside its code. */
export const LIMITS = {
  inputLength: 20_000,
  /** Characters of a question in English. */
  questionLength: 1_000,
  /** Beyond this many different readings, a question is refused as too ambiguous. */
  readings: 6,
  nesting: 100,
  /** Digits of any value met while evaluating an expression, powers and factorials included. */
  valueDigits: 1_000_000,
  /** Digits of a coefficient, a modulus or another integer that a solver starts from. */
  operandDigits: 10_000,
  factorDigits: 2_000,
  /** Digits of a number whose next or previous prime is wanted. */
  neighbouringPrimeDigits: 1_000,
  /** Digits of a prime for which a proof by elliptic curves is begun. */
  provedDigits: 700,
  /** The same where the question was not whether it is prime. */
  provedInPassingDigits: 320,
  mersenneExponent: 25_000,
  primeCount: 10n ** 15n,
  primeIndex: 2n * 10n ** 13n,
  /** Digits of a prime modulus for index calculus. */
  logarithmDigits: 36,
  polynomialDegree: 100,
  cyclotomicDegree: 400,
  rootIndex: 10_000,
  modularFactorial: 10_000_000,
  /** Terms of a sum or product that has no closed form. */
  seriesTerms: 100_000,
  /** Digits of one term of a sequence, and of all the terms that its rule has had to keep. */
  termDigits: 1_000_000,
  keptDigits: 30_000_000,
  /** Terms of a sequence that are found one by one, exactly or as residues. */
  steppedTerms: 100_000,
  orbitSteps: 1_000_000,
  /** Terms of a list that a recurrence is fitted to. */
  listedTerms: 200,
  /** Products of terms in one multiplication of polynomials. */
  expandedTerms: 200_000,
  unknowns: 12,
  polygonSides: 1_000_000,

  count: 10_000,
  terms: 20_000,
  /** Rows of a list that has no `count`: solutions within a bound, roots, the forms of a cycle. */
  listLength: 100_000,
  stepRows: 4_000,
  tableEnd: 10 ** 12,
  classDiscriminant: 10n ** 11n,
  /** Class groups and regulators come from a sieve up to here, which admits d up to 10^50 in Pell's equation. */
  sievedDiscriminant: 10n ** 51n,
  gaussMethods: 10n ** 12n,
  /** Up to here the principal cycle is walked in machine numbers, which giant steps need to pay off. */
  giantD: 10n ** 31n,
  /** Candidates that one equation may have: square roots, divisors, or places in an orbit. */
  candidates: 2_000_000,

  /** Thue's equations and elliptic curves are solved up to so many digits. */
  convergentDigits: 500,
  /** Digits of the discriminant of an elliptic curve. */
  curveDigits: 120,
  /** The values of a, and the pairs (a, H), that are sieved for the quartic forms of a curve. */
  quarticRows: 200_000,
  quarticPairs: 3e10,

  writtenDigits: 5_000_000,
  /** Digits of all solutions in one answer. */
  answerDigits: 16_000_000,
  /** Digits of what accompanies the solutions: class representatives, or the families of a conic. */
  supportDigits: 4_000_000,
  /** Digits of a table of convergents, or of a `/table`. */
  tableDigits: 60_000_000,
  /** Digits to which two reals are compared before the comparison is called undecided. */
  comparisonDigits: 2_000,

  queuedJobs: 500,
  pendingPerPerson: 4,
  burstPerPerson: 30,
  requestsPerSecondPerPerson: 2,
  cacheBytes: 16 * 2 ** 20,
  workerHeapMegabytes: 1024,
} as const;

/** A count with its thousands grouped, for messages. */
export const grouped = (count: number | bigint): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
