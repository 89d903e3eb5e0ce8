import { clashingSquares, fewPoints } from '../../../../src/solver/diophantine/methods/elliptic/few-points.js';
import { groupWalk } from '../../../../src/solver/diophantine/methods/elliptic/group-walk.js';
import {
  angleSieve,
  conicAndSquare,
  quarticForms,
} from '../../../../src/solver/diophantine/methods/elliptic/whole-values.js';
import { indexSieve } from '../../../../src/solver/diophantine/methods/exponential/index-sieve.js';
import { describeMethod } from '../../../support/methods.js';

const SEARCHED = { coverage: 'searched' };

describeMethod(fewPoints, {
  takes: [
    ['y^2 = x^3+1', { few: { kind: 'rank 0' } }, '2 × 2 = 2², so the rank is 0'],
    ['y^2 = x^3+6', { points: [[1, 0]] }, 'fall into 1 class'],
    ['x^4+y^4 = z^2', { few: { kind: 'rank 0' } }, 'is a multiple of one of (0, 1), (1, 0)'],
    ['x^4-17y^4 = 2z^2', { few: { kind: 'no rational point' } }, 'Cassels-Tate'],
    ['3x^4+2y^4 = z^2', { few: { kind: 'no local point' } }, 'a high enough power of 2'],
    ['x^3+y^3 = 2z^3', { origin: { kind: 'cubic' } }, 'A line through that point'],
    ['x^3+2y^3 = 1', { origin: { isHomogeneous: false } }, 'even among fractions'],
    ['x^2+y^2 = z^2, x^2-y^2 = w^2', { origin: { isHomogeneous: true } }, 'their product is a square'],
    ['y^2 = (x-5)^2(x^3+1)', { few: { kind: 'rank 0' } }, 'or its discriminant is 0'],
  ],
  declines: [
    'y^2 = x^3+17',
    'x^3+y^3 = 9z^3',
    'y^2 = x^3+x^2',
    'x^3+y^3+z^3 = 3xyz',
    'y^2 = x^3+7823',
    'z^2 = x^3+y^3',
  ],
});

describeMethod(clashingSquares, {
  takes: [['x^2-2y^2 = 1, x^2-3z^2 = 1', { ratio: 6 }, '6 is no square']],
  declines: ['x^2-2y^2 = 1, x^2-8z^2 = 1', 'x^2-2y^2 = 1, x^2-3z^2 = 6'],
});

describeMethod(quarticForms, {
  takes: [
    ['y^2 = x^3-x+1', { result: { values: [-1, 0, 1, 3, 5, 56] } }, 'I = 48 and J = −1728', SEARCHED],
    ['y^2+y = x^3-x', { result: { isComplete: true } }, 'solved in full'],
    ['6y^2 = x(x+1)(2x+1)', { model: { abscissa: [6, 12] } }, 'Y² = X³ − 36X', SEARCHED],
    ['y^2 = 2x^4-1', { model: { abscissa: [0, 0, 2] } }, 'X = 2x²', SEARCHED],
    ['12y(y+1) = x(x+1)(x+2)(x+3)', { rule: 'quartic-forms' }, 'Thue equation', SEARCHED],
    ['y^2 = x^3+7x+5', { result: { values: [] } }, 'no integer point'],
  ],
  declines: ['y^2 = 3x^4+x+5', 'y^2 = x^3+1000000007x+1', 'y^2 = x^5+x+1', 'y^2 = x^3+x^2'],
});

describeMethod(conicAndSquare, {
  takes: [['3x^2-2 = y^2, 8x^2-7 = z^2', { unknown: 'x' }, 'a Pell equation', SEARCHED]],
  declines: ['y^2 = 2x^2-1', 'y^2 = 2x(x+1), z^2 = x'],
});

describeMethod(angleSieve, {
  takes: [
    ['y^2 = 3x^4+x+5', { group: { upper: 1 } }, 'adding points adds angles', SEARCHED],
    ['y^2 = 2x^4+x^3+1', { group: { generates: true } }, 'these points are independent', SEARCHED],
  ],
  declines: ['y^2 = x^3+7823', 'y^2 = x^3+1'],
});

describeMethod(groupWalk, {
  takes: [
    ['x^3+y^3 = 9z^3', { group: { upper: 1 } }, 'every solution with values up to 10¹⁶', SEARCHED],
    ['2x^4-y^4 = z^2', { origin: { kind: 'squares' } }, 'only on the ratio of x to y', SEARCHED],
    ['x^3+2y^3+xy = 4', { origin: { isHomogeneous: false } }, 'chords and tangents', SEARCHED],
  ],
  declines: ['x^3+y^3 = z^3', '3x^3+4y^3+5z^3 = 0', 'y^2 = x^3+17'],
});

describeMethod(indexSieve, {
  takes: [
    ['fib(n) = m^2', { condition: { exponent: 2 } }, 'modulo 11 only if n ≡ 0, 1, 2, 4, 5, 9 (mod 10)', SEARCHED],
    ['lucas(2n+1) = m^3', { condition: { exponent: 3 } }, 'to be a cube', SEARCHED],
    ['fib(n) = 4', { condition: { exponent: 'zero' } }, 'leave no class'],
  ],
  declines: ['fib(n)^2 = m^2', 'fib(n) = n^2', 'fib(n)+fib(k) = m^2', 'fib(n^2) = m^2', 'fib(n) = m^3+m'],
});
