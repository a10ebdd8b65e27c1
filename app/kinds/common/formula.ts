import type { Allocation } from '../../game/allocation';
import type { Fraction } from '../../numbers/fraction';

/** Shares from an exact formula. For a nucleolus, `theorem` names the check that `verify` runs. */
export function byFormula(shares: Fraction[], theorem?: string): Allocation {
  return { method: 'formula', status: 'proved', shares, ...(theorem && { argument: { theorem } }) };
}
