import { describe, expect, it } from 'vitest';
import { askCsv, askText } from '../support/ask.js';

// Programs rely on these. A column may be added at the end, but none renamed or dropped.
describe('the CSV columns', () => {
  it.each([
    ['/pell 13', 'x,y\n649,180'],
    ['/pell 10^20+39', 'step,a,b,c\n1,'],
    ['/pell 13 steps:euler', 'i,p,k,a,e,x,y\n0,0,1,3,1,1,0'],
    ['/pell 61 steps:chakravala', 'i,p,k,a,e,x,y,form_a,form_b,form_c\n0,0,1,8,1,1,0,1,8,3'],
    ['/pell 13 steps:brouncker', 'i,quotient,value\n0,3,649\n1,1,180'],
    ['/cf sqrt 2', 'i,sign,term,p,q,error,error_bound,norm\n0,1,1,1,1,-4.1e-1,5.0e-1,-1'],
    ['/triangular-squares from:2', 'value,first,second\n36,8,6'],
    [
      '/hexagonal-squares from:10^9',
      'value_digits,value_start,value_end,first_digits,first_start,first_end,second_digits,second_start,second_end\n',
    ],
    ['/solve b^2=a', 'a,b\n0,0'],
    ['/solve b^2=a show:families', 'part,unknown,constant,t,t_squared\nformula,a,0,0,1\nformula,b,0,1,0'],
    ['/solve m(m+1)=2n^2 show:families', 'part,unknown,constant,m,n\nnext,m,1,3,4\nnext,n,1,2,3\nprevious,m,1,3,-4'],
    ['/check 1=2', 'holds,left,right,difference\nfalse,1,2,-1'],
    ['/check 1/2', 'value\n1/2'],
    ['/compose 92 first:10,1', 'step,x,y,k\nplus,192,20,64'],
    ['/table pell to:3', 'd,x,y\n2,3,2\n3,2,1'],
    ['/table cf to:3', 'd,terms,denominators\n2,1 2,1 1'],
    ['/table periods to:3', 'from,to,regular,nearest_square,ratio\n2,3,3,2,'],
    ['/form reduce (6,7,3)', 'a,b,c,r,s,t,u\n2,1,3,'],
    ['/form classes -23', 'a,b,c\n1,1,6'],
    ['/factor 12', 'p,e,status\n2,2,prime'],
    ['/sqrtmod 4 modulus:5', 'root\n2\n3'],
    ['/sqrtmod 0 modulus:10^30', 'modulus,residue\n1000000000000000,0'],
    ['/make-square 3+x^3 known:1', 'x,y,method\n1,2,known\n-23/16,11/64,'],
  ])('of %s', async (line, start) => {
    expect((await askCsv(line)).slice(0, start.length)).toBe(start);
  });
});

describe('replies', () => {
  it.each([
    ['/pell 109', /x = 158070671986249\ny = 15140424455100\n.*odd length \(15\).*\(8890182, 851525\)/s],
    ['/pell 10^20+39', /^x² − dy² = 1, where d = 10²⁰ \+ 39\n(?!.*10000000000)/s],
    ['/pell 961', /only \(±1, 0\)/],
    ['/pell 0 n:2', /2 is not a square/],
    ['/pell 3x^2+2=y^2', /fails modulo 3/],
    ['/pell 34 n:-1', /Every class.*No modulus rules it out/],
    ['/pell (10^24+2731)*(10^24+2733) n:17', /fails modulo 1000000000000000000002731/],
    ['/pell (10^60+7)^2+1 n:9*(10^9+7)^2*5', /^(?!.*No modulus).*No solution exists/s],
    ['/pell 102', /d = e² \+ 2 with e = 10.*x = e² \+ 1 and y = e/],
    [
      '/pell 67 steps:chakravala',
      /are 7 and 10.*by 18 and 33, so P = 7 wins.*Row 4 has k = −2.*8 steps, Euler's method 10.*rows 4, 6/s,
    ],
    ['/pell 67 start:16, 2', /\(8, 1\), your pair divided by 2.*ends at \(48842, 5967\)/s],
    ['/pell 7 steps:brouncker', /x = 2y \+ p gives 3y² = 4yp \+ p² − 1/],
    ['/pell 8 steps:subtractive', /x = 3y − p gives y² = 6yp − p² \+ 1.*0, 1, 3\./s],
    ['/cf sqrt 58 kind:nearest-square', /4 terms.*Type II.*period 7, so this is 43% shorter/s],
    ['/cf (1+√3)/2 kind:nearest-square terms:2', /\(-4, 4\).*has 1 term.*brackets hold two periods/s],
    ['/cf 415/93 show:steps', /415 = 4 × 93 \+ 43\n93 = 2 × 43 \+ 7/],
    ['/cf sqrt 7 show:steps', /x₁ = \(2 \+ √7\)\/3 gives 1.*Now x₅ is x₁ again/s],
    ['/cf x^3-2x-5 show:steps', /t³ − 10t² − 6t − 1 = 0 gives 10\n61t³ − 94t² − 20t − 1 = 0 gives 1/],
    ['/cf pi show:steps', /x₁ ≈ 7.062513 gives 7/],
    ['/triangular-squares', /Next = 34 × last − the one before \+ 2.*q=1,36,1225.*u² − 8v² = 1.*m′ = 3m \+ 4n \+ 1/s],
    [
      '/hexagonal-squares',
      /1154 × last − the one before \+ 72.*\(4m − 1\)² − 1 = 8n².*\(\(17 \+ 12√2\)²ᵏ⁻¹ \+ \(17 − 12√2\)²ᵏ⁻¹ − 2\)\/32/s,
    ],
    ['/polygonal squares second:decagon', /The series ends/],
    ['/make-square 1+x^3 known:0', /x = 2 gives 3².*quadratic that is left.*§127/s],
    ['/solve x^2+y^2=3', /ellipse, with no integer solution: the equation fails modulo 4/],
    ['/solve x^2+y^2=625', /\(±15, ±20\), \(±7, ±24\), \(0, ±25\)\nSwapping/],
    ['/solve 149x-17y=1', /x = 17t \+ 4, y = 149t \+ 35/],
    ['/solve x^2-1000000007y^2=1 count:1', /show:families gives these in full/],
    ['/compose 61 first:7, 1', /only a rational solution/],
    ['/table pell to:110', /record at d = 2, 5, 10, 13, 29, 46, 53, 61 and 109/],
    ['/factor 10^400+69', /probable prime/],
    ['/factor -360', /−1 × 2³ × 3² × 5/],
    ['/sqrtmod 2 modulus:15', /none modulo 3/],
  ])('to %s say what matters', async (line, pattern) => {
    expect(await askText(line)).toMatch(pattern);
  });
});
