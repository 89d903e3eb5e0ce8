import type { FactorPower, MultivariateFactors } from '../../../polynomials/factoring.js';
import type { Reason } from '../../../proof/reason.js';
import { joined, why } from '../../../proof/reason.js';

const bracketed = ({ factor, exponent }: FactorPower): Reason => {
  const base = factor.terms.length > 1 ? why`(${factor})` : why`${factor}`;
  return exponent > 1 ? why`${base}^${exponent}` : base;
};

export const productText = ({ constant, powers }: MultivariateFactors): Reason =>
  why`${constant === 1n ? '' : constant === -1n ? '−' : constant}${joined(powers.map(bracketed), '')}`;

export const isProduct = ({ powers }: MultivariateFactors): boolean =>
  powers.length > 1 || (powers[0]?.exponent ?? 0) > 1;
