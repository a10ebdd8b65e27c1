/**
 * PREKER: a split that lies in both the least core and the prekernel.
 *
 * Method: from a point of the least core, make canonical transfers until s(x), the smallest
 * unbalanced surplus, rises; then solve the LP of `preker-program.ts`, and repeat. Each round settles
 * more pairs of players. It branches on exact ties, so every iterate is a fraction.
 * Cost: fewer than n^2 rounds, each of one LP and fewer than n^2 transfers.
 * Source: Faigle, Kern and Kuipers (2001), section 5.
 */
import { maximise } from '../lp/maximise';
import type { Guide } from '../lp/program';
import { leastCorePoint, type LeastCore } from '../nucleolus/least-core';
import type { Problem } from '../nucleolus/problem';
import { toFloats, type Fraction } from '../numbers/fraction';
import { prekerProgram } from './preker-program';
import { settledPairs, surplusesAt, type Surpluses } from './surpluses';
import { afterTransfer, canonicalTransfer, maximalTransfer } from './transfers';

/** The LPs are solved with `guide`, by default the simplex method. */
export async function preker(problem: Problem, guide?: Guide): Promise<LeastCore> {
  const { size, run } = problem;
  const leastCore = await leastCorePoint(problem, guide);
  let current = transferUntilRise(problem, visit(problem, leastCore.shares));

  for (let round = 2; current.unbalanced; round++) {
    const settled = settledPairs(current);
    const optimum = (await maximise(
      prekerProgram(problem, current, leastCore.margin),
      run,
      guide,
    ))!;
    const lifted = visit(problem, optimum.point.slice(0, size));
    run.step(() => {
      const upper = optimum.value.toNumber();
      return {
        step: 'lp',
        level: round,
        upper,
        lower: upper,
        rows: optimum.rows.length,
        ...traceOf(lifted),
      };
    });
    current = transferUntilRise(problem, lifted);
    if (settledPairs(current).length <= settled.length)
      throw new Error('A round of PREKER settled no pair');
  }

  // The surpluses balance, exactly; the smallest of them is the smallest margin.
  if (!current.pairs[0].margin.equals(leastCore.margin))
    throw new Error('PREKER left the least core');
  return { ...leastCore, shares: [...current.shares] };
}

/** Steps 0.1 and 1.2. */
function transferUntilRise(problem: Problem, start: Surpluses): Surpluses {
  let current = start;
  while (current.unbalanced && !current.unbalanced.margin.gt(start.unbalanced!.margin)) {
    const before = current;
    const transfer = canonicalTransfer(before)!;
    const after = (current = visit(problem, afterTransfer(before.shares, transfer)));
    problem.run.step(() => ({
      step: 'transfer',
      ...transfer,
      amount: transfer.amount.toNumber(),
      imbalance: imbalanceOf(before),
      ...traceOf(after),
    }));
  }
  return current;
}

/** The surpluses at the next iterate, which becomes the answer should the run be stopped. */
function visit(problem: Problem, shares: readonly Fraction[]): Surpluses {
  const { game, search, size, run } = problem;
  run.check();
  const surpluses = surplusesAt(game, search, shares, run);
  const lower = surpluses.unbalanced?.margin.toNumber() ?? 0;
  Object.assign(problem.best, {
    shares: toFloats(shares),
    lower,
    upper: lower + imbalanceOf(surpluses),
  });
  const settled = settledPairs(surpluses).length;
  run.progress(
    `PREKER: ${settled} of ${size * (size - 1)} pairs settled`,
    settled / (size * (size - 1)),
  );
  return surpluses;
}

const imbalanceOf = (surpluses: Surpluses): number =>
  2 * (maximalTransfer(surpluses)?.amount.toNumber() ?? 0);

function traceOf(surpluses: Surpluses) {
  return {
    shares: [...toFloats(surpluses.shares)],
    unbalanced: surpluses.unbalanced?.margin.toNumber() ?? null,
    pairsSettled: settledPairs(surpluses).length,
  };
}
