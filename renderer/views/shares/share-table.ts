import type { PlayerSaving, Summary } from '../../../app/analysis/check';
import type { Sense } from '../../../app/game/file';
import type { Fraction } from '../../../app/numbers/fraction';
import { fromValue, toValue, type Value } from '../../../app/solution';
import { figure } from '../../../app/text/amounts';
import {
  amountCell,
  decimalsOf,
  locale,
  marginCell,
  nearest,
  percentCell,
  roundedSplit,
  sumOver,
  type RoundedSplit,
} from '../parts/numbers';
import type { Column } from '../parts/table';

export function printedShares({ players, total }: Summary): RoundedSplit {
  const shares = players.map(({ player, count, share }) => ({ player, count, ...share }));
  const decimals = Math.max(decimalsOf(shares), decimalsOf(players.map(({ alone }) => alone)));
  return roundedSplit({ shares, total }, decimals);
}

function partOfTotal(total: Value): Column<PlayerSaving> {
  const part = ({ value }: Value) => percentCell(total.value ? 100 * (value / total.value) : null);
  return {
    title: '% of total',
    numeric: true,
    cell: ({ share }) => part(share),
    footer: part(total),
  };
}

/** Each saving is the difference of the two amounts that are printed beside it. */
export function shareColumns(
  { players, total, status }: Summary,
  shares: RoundedSplit,
  sense: Sense,
): Column<PlayerSaving>[] {
  const { decimals } = shares;
  const printedAlone = ({ alone }: PlayerSaving) => nearest(fromValue(alone), decimals);
  const saved = (alone: Fraction, share: Fraction) =>
    sense === 'cost' ? alone.sub(share) : share.sub(alone);

  const eachAlone = players.map(({ alone }) => fromValue(alone));
  const eachPrinted = eachAlone.map((amount) => nearest(amount, decimals));
  const [allAlone, allPrinted] = [sumOver(players, eachAlone), sumOver(players, eachPrinted)];
  const headcount = players.reduce((sum, { count = 1 }) => sum + count, 0);
  const allSaved = saved(allAlone, fromValue(total));
  const proved = status === 'proved';
  const word = sense === 'cost' ? 'Saving' : 'Extra';
  const counts: Column<PlayerSaving> = {
    title: 'Count',
    hint: 'How many identical players the row stands for. Its amounts are those of one of them.',
    numeric: true,
    cell: ({ count = 1 }) => ({ text: figure(count, { locale }), value: count }),
    footer: { text: figure(headcount, { locale }) },
  };
  const who: Column<PlayerSaving>[] = [
    { title: 'Player', cell: ({ player }) => ({ text: player }), footer: { text: 'Total' } },
    ...(players.some(({ count }) => count) ? [counts] : []),
  ];
  const share: Column<PlayerSaving> = {
    title: 'Share',
    numeric: true,
    strong: true,
    cell: ({ player }) => shares.cell(player),
    footer: shares.footer,
  };
  // As in a vote: where nobody has anything alone, the savings would only repeat the shares.
  if (eachAlone.every(({ sign }) => sign === 0)) return [...who, share, partOfTotal(total)];
  return [
    ...who,
    {
      title: 'Stand-alone',
      hint: `The player's ${sense} without the others`,
      numeric: true,
      cell: (row) => amountCell(row.alone, decimals),
      footer: amountCell(toValue(allAlone, proved), decimals, allPrinted),
    },
    share,
    {
      title: word,
      hint: 'How much better off the player is than alone',
      numeric: true,
      cell: (row) =>
        marginCell(row.saving, decimals, saved(printedAlone(row), shares.amount(row.player)!)),
      footer: marginCell(toValue(allSaved, proved), decimals, saved(allPrinted, shares.total)),
    },
    {
      title: '%',
      hint: `${word} in per cent of the stand-alone ${sense}`,
      numeric: true,
      cell: ({ percent }) => percentCell(percent),
      footer: percentCell(allAlone.sign ? 100 * allSaved.div(allAlone.abs()).toNumber() : null),
    },
  ];
}
