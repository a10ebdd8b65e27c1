/**
 * The nucleolus by a sequence of LPs with row generation, for any game with a search.
 *
 * Each LP raises the smallest margin among the groups that are not yet settled. Only the rows with a
 * positive dual are then settled (settling all tight rows is wrong: Guajardo and Jörnsten 2015),
 * and groups in their span drop out, so there are fewer levels than players.
 * A pass in floats proposes the levels and an exact check proves them. If the check fails, a pass in
 * fractions takes over from the groups found so far.
 */
import type { Allocation, Level } from '../game/allocation';
import type { Group } from '../game/group';
import type { Fraction } from '../numbers/fraction';
import { checkLevels, checkShares, type Flaw } from '../proof/kohlberg';
import { unlessStopped } from '../run';
import { exactPass, type ExactOptions } from './exact-pass';
import { floatPass } from './float-pass';
import type { Problem } from './problem';

const METHOD = 'sequential-lp';

/** The nucleolus if the problem is capped, else the prenucleolus. */
export async function sequentialLp(problem: Problem): Promise<Allocation> {
  const { game, search, capped, run } = problem;
  let proveSeconds = 0;
  const check = ({ shares, levels }: { shares: Fraction[]; levels: Level[] }): Flaw | null => {
    const began = run.elapsed;
    const flaw =
      checkShares(game, shares, capped, run) ??
      (search.exact ? checkLevels(game, search, { shares, levels, capped }, run) : null);
    proveSeconds += run.elapsed - began;
    return flaw;
  };

  const answer = await unlessStopped(async () => {
    const groups: Group[] = [];
    if (search.scout) {
      const guess = await floatPass(problem, search.scout.bind(search));
      const flaw = guess.answer && check(guess.answer);
      if (guess.answer && !flaw) return guess.answer;
      groups.push(...guess.groups, ...(flaw?.objectors ?? []).map(({ group }) => group));
    }
    const sure = await exactPass(problem, { groups });
    const flaw = check(sure);
    if (flaw) throw new Error(`The exact solution failed its own check: ${flaw.message}`);
    return sure;
  });
  if (!answer) return problem.stopped(METHOD);

  const { shares, levels } = answer;
  const [{ margin, groups }] = levels;
  return {
    ...problem.finished(METHOD, shares),
    worst: { group: groups[0].group, margin },
    argument: search.exact ? { levels } : undefined,
    proveSeconds,
  };
}

/** The nucleolus of divided margins. Its exact LPs are their own proof. */
export async function exactSequentialLp(
  problem: Problem,
  options: ExactOptions,
): Promise<Allocation> {
  const answer = await unlessStopped(() => exactPass(problem, options));
  return answer ? problem.finished(METHOD, answer.shares) : problem.stopped(METHOD);
}
