/** A solution with rounded shares, and a warning where rounding makes a group want to leave. */
import type { Game } from '../game/game';
import { signed } from '../game/parties';
import { Fraction } from '../numbers/fraction';
import { probeAt } from '../search/questions';
import { fromValue, type Solution } from '../solution';
import { figure } from '../text/amounts';
import { roundShares, type Rounded, type RoundedShare } from './round-shares';
import { openStudy, unlessLimited, type AnalysisOptions, type Study } from './study';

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
    notes.push(...(await instabilityNote(openStudy(game, options), rounded.shares, decimals)));
  }
  return { ...solution, ...rounded, ...(notes.length > 0 && { notes }) };
}

function unevenNote({ player, count = 1, rounded, roundedOthers }: RoundedShare): string[] {
  if (!roundedOthers) return [];
  return [
    `For the rounded shares to add up, the share of ${figure(roundedOthers.count)} of the ${figure(count)} ${player} is ${roundedOthers.rounded}, not ${rounded}.`,
  ];
}

async function instabilityNote(
  study: Study,
  rounded: readonly RoundedShare[],
  decimals: number,
): Promise<string[]> {
  const { game, run } = study;
  const read = (text: string) =>
    signed(game, Fraction.of(BigInt(text.replace('.', '')), 10n ** BigInt(decimals)));
  const shares = rounded.flatMap(({ count = 1, rounded: most, roundedOthers: others }) =>
    Array<Fraction>(count)
      .fill(read(most))
      .fill(read(others?.rounded ?? most), 0, others?.count ?? 0),
  );
  const worst = await unlessLimited(async () =>
    probeAt(game, await study.search(), shares, run).worst(),
  );
  if (typeof worst === 'string')
    return [`Whether the rounded split is stable is not known. ${worst}`];
  if (worst.margin.toNumber() >= -(game.costError ?? 0)) return [];
  return [
    `Rounding makes this split unstable: ${study.name(worst.group).text} would be ${study.amount(worst.margin.neg())} better off alone.`,
  ];
}
