/** The first page, for a reader who reads no further. */
import { percentOf } from '../../analysis/summary';
import { RULES } from '../../rules/catalogue';
import { percentText } from '../../text/amounts';
import { note, type Block, type Fact, type Table } from '../model';
import type { Subject } from '../subject';
import { statusOf } from './method';
import { chartIsCompact, sharesChart, sharesTable, totalsOf } from './shares';

/** The rows that fit on one page, above a chart and without one. */
const ROWS = { withChart: 8, alone: 18 };

export function summarySection(subject: Subject): Block[] {
  const { summary, rule, ruleTitle, options } = subject;
  const table = sharesTable(subject);
  const count = table.rows.length;
  const hasChart = chartIsCompact(subject);
  const shown = Math.min(count, hasChart ? ROWS.withChart : ROWS.alone);
  const by = rule === 'proportional' && options.by ? ` Here by ${options.by}.` : '';
  return [
    { type: 'figures', facts: keyFigures(subject) },
    { type: 'lead', text: summary.verdict },
    excerpt(table, shown),
    ...(shown < count
      ? [note(`The ${shown} largest of ${count} shares; the total is that of all.`)]
      : []),
    ...(hasChart ? [sharesChart(subject)] : []),
    note(`${ruleTitle}: ${RULES[rule].summary}${by} ${statusOf(subject).sentence}`),
  ];
}

function keyFigures(subject: Subject): Fact[] {
  const { game, figure, options } = subject;
  const unit = options.file?.unit;
  const { alone, paid, saving } = totalsOf(subject);
  const percent = percentOf(saving, alone);
  const part = percent === null ? undefined : percentText(percent, options);
  return [
    { label: `Total ${game.sense}`, value: figure(paid), remark: unit },
    { label: 'If each went alone', value: figure(alone), remark: unit },
    {
      label: game.sense === 'cost' ? 'Saved together' : 'Gained together',
      value: figure(saving),
      remark: [unit, part].filter(Boolean).join(', '),
    },
    { label: 'Result', value: statusOf(subject).word, remark: statusOf(subject).remark },
  ];
}

/** The rows with the largest shares, without the details. */
function excerpt(table: Table, count: number): Table {
  const width = table.footer!.length;
  const shareOf = (row: Table['rows'][number]) => {
    const cell = row[width - 3];
    return typeof cell === 'object' ? Number(cell?.amount) : 0;
  };
  const rows =
    count < table.rows.length
      ? [...table.rows].sort((a, b) => shareOf(b) - shareOf(a)).slice(0, count)
      : table.rows;
  return { ...table, name: 'Main shares', rows, detailFrom: width, isExcerptOf: table.name };
}
