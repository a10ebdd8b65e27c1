/** Every share beside the stand-alone amount. Savings come from the rounded figures, so rows add up. */
import { percentOf } from '../../analysis/summary';
import { MOST_ROWS as MOST_BARS } from '../../charts/axes';
import { shareChart } from '../../charts/share-bars';
import { signed } from '../../game/parties';
import { Fraction } from '../../numbers/fraction';
import { fromValue } from '../../solution';
import { figure } from '../../text/amounts';
import { chart, note, paragraph, type Block, type Cell, type Figure, type Table } from '../model';
import type { Subject } from '../subject';

/** Longer fractions would swamp a page; spreadsheets have them. */
const LONGEST_FRACTION = 24;
const LONGEST_IN_SHEETS = 2000;
const FEW_BARS = 8;

export const fractionOf = (decimal: string) =>
  Fraction.of(BigInt(decimal.replace('.', '')), 10n ** BigInt(decimal.split('.')[1]?.length ?? 0));

const percentFigure = (percent: number | null): Figure | null =>
  percent === null ? null : { amount: Fraction.fromFloat(percent).toFixed(1), decimals: 1 };

/** A line for each party; two where rounding has to part its identical players. */
function linesOf({ solution, summary, decimals }: Subject) {
  return solution.shares.flatMap((share, k) => {
    const { player, count = 1, rounded, roundedOthers } = share;
    const alone = fractionOf(fromValue(summary.players[k].alone).toFixed(decimals));
    const parts = [{ count: count - (roundedOthers?.count ?? 0), rounded }];
    if (roundedOthers) parts.push(roundedOthers);
    return parts.map(({ count, rounded }) => ({
      player,
      count,
      alone,
      paid: fractionOf(rounded),
      share,
    }));
  });
}

export function totalsOf(subject: Subject): { alone: Fraction; paid: Fraction; saving: Fraction } {
  const alone = Fraction.sum(
    linesOf(subject).map((line) => line.alone.mul(Fraction.of(line.count))),
  );
  const paid = fractionOf(subject.solution.total.rounded);
  return { alone, paid, saving: signed(subject.game, alone.sub(paid)) };
}

export function sharesTable(subject: Subject): Table {
  const { game, solution, withUnit } = subject;
  const hasCounts = game.size > game.parties.length;
  const row = (name: string, count: number, alone: Fraction, paid: Fraction): Cell[] => {
    const saving = signed(game, alone.sub(paid));
    return [
      name,
      ...(hasCounts ? [{ amount: String(count), decimals: 0 }] : []),
      ...[alone, paid, saving].map(subject.figure),
      percentFigure(percentOf(saving, alone)),
    ];
  };
  const better = game.sense === 'cost' ? 'Saving' : 'Extra gain';
  const header = [
    'Player',
    ...(hasCounts ? ['Count'] : []),
    ...['Alone', 'Share', better].map(withUnit),
    `${better} (%)`,
  ];
  const longest = solution.shares.reduce(
    (most, { exact }) => Math.max(most, exact?.length ?? 0),
    0,
  );
  const hasExact = longest > 0 && longest <= LONGEST_IN_SHEETS;
  const { alone, paid } = totalsOf(subject);
  const rows = linesOf(subject).map(({ player, count, alone, paid, share }) => [
    ...row(player, count, alone, paid),
    ...(hasExact ? [{ amount: share.exact! }] : []),
    { amount: String(share.value), decimals: subject.decimals + 4 },
  ]);
  const isRounded = linesOf(subject).some(({ paid, share }) => !paid.equals(fromValue(share)));
  const showsExact =
    hasExact && isRounded && longest <= LONGEST_FRACTION && rows.length <= MOST_BARS;
  return {
    type: 'table',
    name: 'Shares',
    header: [...header, ...(hasExact ? ['Exact share'] : []), 'Unrounded share'],
    rows,
    footer: row('Total', game.size, alone, paid),
    detailFrom: header.length + Number(showsExact),
  };
}

export function sharesChart({ game, solution, summary, decimals, options }: Subject): Block {
  const rows = solution.shares.map(({ player, value, rounded }, k) => ({
    player,
    share: value,
    alone: summary.players[k].alone.value,
    label: figure(fractionOf(rounded), { decimals, locale: options.locale }),
  }));
  return chart((chartOptions) => shareChart({ sense: game.sense, rows }, chartOptions));
}

/** A few bars, or the curve that stands for many: it then fits on the summary's page. */
export const chartIsCompact = ({ game }: Subject): boolean =>
  game.parties.length <= FEW_BARS || game.parties.length > MOST_BARS;

export function sharesSection(subject: Subject): Block[] {
  const { game, solution } = subject;
  const isInSummary =
    chartIsCompact(subject) && subject.options.sections?.includes('summary') !== false;
  const verb = game.sense === 'cost' ? 'pay' : 'get';
  const each = game.size > game.parties.length ? ' Amounts are for one player of each kind.' : '';
  return [
    paragraph(
      `“Alone” is what a player would ${verb} on its own. The shares are rounded so that they add up to the total.${each}`,
    ),
    sharesTable(subject),
    ...(solution.notes ?? []).map(note),
    ...(isInSummary ? [] : [sharesChart(subject)]),
  ];
}
