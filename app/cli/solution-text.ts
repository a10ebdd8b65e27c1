/** A solution as a table for the terminal. */
import type { GameFile } from '../game/file';
import { RULES, type RuleName } from '../rules/catalogue';
import type { Solution } from '../solution';
import { amountInWords, decimalsFor, figure } from '../text/amounts';
import { groupNamer } from '../text/groups';
import { textTable } from './table';

/** Longer fractions would swamp the table; `--json` has them. */
const LONGEST_FRACTION = 40;

function statusText({ status, method, tolerance, gap }: Solution): string {
  if (status === 'numerical') return `numerical, within ${tolerance?.toPrecision(2)} (${method})`;
  if (status === 'stopped')
    return `stopped early, with a gap of ${gap?.toPrecision(3)} (${method})`;
  return `proved (${method})`;
}

export function solutionText(solution: Solution, file?: GameFile): string {
  const { shares, total, smallestMargin } = solution;
  const lines = [...shares, { player: 'Total', count: undefined, ...total }];
  const decimals = decimalsFor(lines);
  const optional = [
    { head: 'Count', cells: lines.map(({ count }) => (count === undefined ? '' : figure(count))) },
    { head: 'Rounded', cells: lines.map(({ rounded }) => rounded ?? '') },
    { head: 'Exact', cells: lines.map(({ exact }) => exact ?? '') },
  ].filter(
    ({ cells }) => cells.some(Boolean) && cells.every((cell) => cell.length <= LONGEST_FRACTION),
  );
  const table = textTable([
    ['Player', file?.unit ? `Share (${file.unit})` : 'Share', ...optional.map(({ head }) => head)],
    ...lines.map((line, row) => [
      line.player,
      figure(line, { decimals }),
      ...optional.map(({ cells }) => cells[row]),
    ]),
  ]);

  const heading = `${RULES[solution.rule as RuleName].title}: ${statusText(solution)}`;
  const sentences = [...(solution.notes ?? [])];
  if (smallestMargin) {
    const group = groupNamer(shares, file)(smallestMargin.members);
    const margin = amountInWords(smallestMargin, { unit: file?.unit });
    const verdict =
      smallestMargin.value < -(solution.tolerance ?? 0)
        ? 'That group would do better alone.'
        : 'No group would do better alone.';
    sentences.unshift(`The smallest margin is ${margin}, for ${group}. ${verdict}`);
  }
  return [[file?.name, heading].filter(Boolean).join('\n'), table, sentences.join('\n')]
    .filter(Boolean)
    .join('\n\n');
}
