/** A solution with rounded shares, and a warning where rounding makes a group want to leave. */
import { LimitError } from '../errors';
import type { Game } from '../game/game';
import { signed } from '../game/parties';
import { parseAmount } from '../numbers/amount';
import { Fraction } from '../numbers/fraction';
import { unlessStopped } from '../run';
import { probeAt } from '../search/questions';
import { fromValue, type Solution } from '../solution';
import { figure } from '../text/amounts';
import { roundShares, type Rounded, type RoundedShare } from './round-shares';
import { openStudy, type AnalysisOptions, type Study } from './study';

export type RoundedSolution<Given extends Solution = Solution> = Omit<Given, keyof Rounded> &
  Rounded;

export async function roundSolution<Given extends Solution>(
  game: Game,
  solution: Given,
  decimals: number,
  options: AnalysisOptions = {},
): Promise<RoundedSolution<Given>> {
  const rounded = roundShares(solution, decimals);
  const notes = [...(solution.notes ?? []), ...rounded.shares.flatMap(unevenNote)];
  const margin = solution.smallestMargin && fromValue(solution.smallestMargin);
  // No share moves by a whole unit, so a margin of a unit per player is safe.
  const safe = Fraction.of(game.size, 10n ** BigInt(decimals));
  if (margin && margin.toNumber() >= -(solution.tolerance ?? 0) && margin.lt(safe)) {
    notes.push(...(await instabilityNote(openStudy(game, options), rounded.shares)));
  }
  return { ...solution, ...rounded, ...(notes.length > 0 && { notes }) };
}

function unevenNote({ player, count = 1, rounded, roundedOthers }: RoundedShare): string[] {
  if (!roundedOthers) return [];
  return [
    `For the rounded shares to add up, the share of ${figure(roundedOthers.count)} of the ${figure(count)} ${player} is ${roundedOthers.rounded}, not ${rounded}.`,
  ];
}

async function instabilityNote(study: Study, rounded: readonly RoundedShare[]): Promise<string[]> {
  const { game, run } = study;
  const shares = rounded.flatMap(({ count = 1, rounded: most, roundedOthers: others }) =>
    Array<Fraction>(count)
      .fill(signed(game, parseAmount(most)))
      .fill(signed(game, parseAmount(others?.rounded ?? most)), 0, others?.count ?? 0),
  );
  const unknown = 'Whether the rounded split is still stable is not known.';
  try {
    const worst = await unlessStopped(async () =>
      probeAt(game, await study.search(), shares, run).worst(),
    );
    if (!worst) return [`${unknown} The time ran out.`];
    if (worst.margin.toNumber() >= -(game.costError ?? 0)) return [];
    return [
      `Rounding makes this split unstable: ${study.name(worst.group).text} would be ${study.amount(worst.margin.neg())} better off alone.`,
    ];
  } catch (error) {
    if (error instanceof LimitError) return [`${unknown} ${error.message}`];
    throw error;
  }
}
