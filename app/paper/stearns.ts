/**
 * Stearns's scheme: maximal transfers, in floating point, until no two surpluses differ by more than
 * a tolerance. They converge to the prekernel; to the kernel if each stops at the receiver's
 * stand-alone cost (a capped problem).
 * Cost: all surpluses once per transfer; the number of transfers has no known bound.
 * Source: Faigle, Kern and Kuipers (2001), Theorem 4.1, after Stearns (1968).
 */
import type { Allocation } from '../game/allocation';
import { toSplit, type Problem } from '../nucleolus/problem';
import { toFloats } from '../numbers/fraction';
import { unlessStopped } from '../run';
import { roughSurpluses } from '../search/questions';

const DEFAULT_TOLERANCE = 1e-9;

export async function stearns(
  problem: Problem,
  tolerance = DEFAULT_TOLERANCE,
): Promise<Allocation> {
  const { game, search, size, unit, run } = problem;
  const shares = toFloats(problem.start);
  const caps = problem.capped ? toFloats(problem.alone) : shares.map(() => Infinity);
  // Below this, a difference between two surpluses can be rounding alone.
  const wanted = Math.max(tolerance, 4 * size * Number.EPSILON) * unit;
  const amounts: number[] = [];
  let imbalance = 4 * unit;

  const converged = await unlessStopped(() => {
    for (;;) {
      run.check();
      const { unbalanced, ...transfer } = largestTransfer(
        roughSurpluses(game, search, shares, run),
        shares,
        caps,
        wanted,
      );
      imbalance = 2 * transfer.amount;
      if (imbalance <= wanted) return true;
      shares[transfer.from] -= transfer.amount;
      shares[transfer.to] = Math.min(shares[transfer.to] + transfer.amount, caps[transfer.to]);
      amounts.push(transfer.amount);
      run.step(() => ({
        step: 'transfer',
        shares: [...shares],
        ...transfer,
        imbalance,
        unbalanced,
      }));
      const done = Math.max(
        0,
        Math.log(imbalance / (2 * amounts[0])) / Math.log(wanted / (2 * amounts[0])),
      );
      run.progress(
        `Transfer ${amounts.length}: largest imbalance ${imbalance.toPrecision(3)}`,
        done,
      );
    }
  });

  const split = { method: 'transfers', shares: toSplit(shares, problem.total) };
  if (!converged) return { ...split, status: 'stopped', gap: imbalance };
  return {
    ...split,
    status: 'numerical',
    tolerance: Math.max(size * wanted, recentTravel(amounts, wanted)),
  };
}

function largestTransfer(
  surpluses: Float64Array,
  shares: Float64Array,
  caps: Float64Array,
  noise: number,
) {
  const size = shares.length;
  let largest = { from: 0, to: 0, amount: 0 };
  let unbalanced: number | null = null;
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      if (from === to) continue;
      const surplus = surpluses[from * size + to];
      const amount = Math.min((surpluses[to * size + from] - surplus) / 2, caps[to] - shares[to]);
      if (amount > largest.amount) largest = { from, to, amount };
      if (2 * amount > noise) unbalanced = Math.min(unbalanced ?? Infinity, surplus);
    }
  }
  return { ...largest, unbalanced };
}

/**
 * The sum of the transfers since they were ten times the last. They shrink geometrically, so all
 * that are still to come add up to about a ninth of this: an estimate, with room, of the error.
 */
function recentTravel(amounts: readonly number[], wanted: number): number {
  let sum = 0;
  for (let k = amounts.length - 1; k >= 0 && amounts[k] <= 5 * wanted; k--) sum += amounts[k];
  return sum;
}
