/** A report as one HTML file that needs nothing else, and prints well. */
import { textWidth } from '../charts/text';
import { parseAmount } from '../numbers/amount';
import { figure } from '../text/amounts';
import { drawCharts, escapeMarkup as escape, markupOf } from './charts';
import { note, type Block, type Cell, type Fact, type Report, type Table } from './model';
import { STYLE } from './style';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
/** In pixels, at the size of a long table's type. */
const PAGE = { width: 672, fontSize: 11.5, cellPadding: 16, wrappedText: 110 };
const SHORT_TABLE = 20;
const APPENDIX_ROWS = 100;
const MOST_ROWS = 5000;

export function renderHtml(report: Report): string {
  const title = escape(report.title);
  const parts = withAppendices(report.sections);
  const sections = parts.map(({ id, title, blocks }) => {
    const content = blocks.map((block) => blockHtml(block, report)).join('\n');
    return `<section id="${id}">\n<h2>${title}</h2>\n${content}\n</section>`;
  });
  const links = parts.map(({ id, title }) => `<a href="#${id}">${title}</a>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>${escape(report.subtitle)}</p>
${links.length > 1 ? `<nav>${links.join('\n')}</nav>` : ''}
</header>
<main>
${sections.join('\n')}
</main>
</body>
</html>
`;
}

/** A table of several pages goes to the back, with the words before it and all that follows it. */
function withAppendices(sections: Report['sections']) {
  const [front, back]: { id: string; title: string; blocks: Block[] }[][] = [[], []];
  for (const { id, title, blocks } of sections) {
    let cut = blocks.findIndex(
      (block) => block.type === 'table' && block.rows.length > APPENDIX_ROWS,
    );
    if (cut < 0 || sections.length === 1) {
      front.push({ id, title, blocks });
      continue;
    }
    while (cut > 0 && blocks[cut - 1].type !== 'table' && blocks[cut - 1].type !== 'charts') cut--;
    const appendix = `Appendix ${String.fromCharCode(65 + back.length)}`;
    back.push({ id: `${id}-appendix`, title: `${appendix}: ${title}`, blocks: blocks.slice(cut) });
    const pointer = note(`${appendix} has every row.`);
    if (cut > 0) front.push({ id, title, blocks: [...blocks.slice(0, cut), pointer] });
  }
  return [...front, ...back];
}

function blockHtml(block: Block, report: Report): string {
  switch (block.type) {
    case 'heading':
      return `<h3>${escape(block.text)}</h3>`;
    case 'lead':
    case 'paragraph':
    case 'note':
      return `<p class="${block.type}">${escape(block.text)}</p>`;
    case 'list':
      return `<ul>${block.items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul>`;
    case 'figures':
    case 'facts':
      return `<dl class="${block.type}">${block.facts.map((fact) => factHtml(fact, report)).join('')}</dl>`;
    case 'table':
      return tableHtml(block, report);
    case 'charts':
      return drawCharts(block, report)
        .map((svg) => `<figure>${markupOf(svg)}</figure>`)
        .join('\n');
  }
}

function cellText(cell: Cell | undefined, { locale }: Report): string {
  if (typeof cell === 'string' || !cell) return cell ?? '';
  if (/[/e]/i.test(cell.amount)) return cell.amount;
  const decimals = cell.decimals ?? cell.amount.split('.')[1]?.length ?? 0;
  return figure(parseAmount(cell.amount), { locale, decimals }).replace('-', '−');
}

function factHtml({ label, value, remark }: Fact, report: Report): string {
  const after = remark ? ` <small>${escape(remark)}</small>` : '';
  return `<div><dt>${escape(label)}</dt><dd>${escape(cellText(value, report))}${after}</dd></div>`;
}

interface Column {
  title: string;
  texts: string[];
  footer?: string;
  isNumeric: boolean;
  /** The least that it needs, with text wrapped. */
  width: number;
  /** What it needs for no cell to wrap. */
  fullWidth: number;
}

function columnsOf({ header, rows, footer, detailFrom }: Table, report: Report): Column[] {
  const shown = rows.slice(0, MOST_ROWS);
  return header.slice(0, detailFrom).map((title, k) => {
    const texts = shown.map((row) => cellText(row[k], report));
    const total = footer && cellText(footer[k], report);
    const isNumeric = shown.some((row) => row[k] && typeof row[k] === 'object');
    const widest = (all: string[]) =>
      textWidth(
        all.reduce((a, b) => (b.length > a.length ? b : a), ''),
        PAGE.fontSize,
      );
    const content = widest([...texts, total ?? '']);
    const wrapped = Math.min(
      Math.max(content, 1.1 * widest(title.split(/[ -]/))),
      PAGE.wrappedText,
    );
    const width = PAGE.cellPadding + Math.max(wrapped, isNumeric ? content : 0);
    return {
      title,
      texts,
      footer: total,
      isNumeric,
      width,
      fullWidth: Math.max(width, PAGE.cellPadding + content),
    };
  });
}

/** Columns that do not fit beside each other go in further tables, each with the first column. */
function bandsOf([first, ...others]: Column[]): Column[][] {
  const room = PAGE.width - first.width;
  const needed = others.reduce((sum, { width }) => sum + width, 0);
  const target = needed / Math.ceil(needed / room);
  const bands = [[first]];
  let used = 0;
  for (const column of others) {
    if (used > 0 && (used + column.width > room || used >= target)) {
      bands.push([first]);
      used = 0;
    }
    bands[bands.length - 1].push(column);
    used += column.width;
  }
  return bands;
}

function tableHtml(table: Table, report: Report): string {
  const { length } = table.rows;
  const bands = bandsOf(columnsOf(table, report)).map((columns) => {
    const row = (tag: string, text: (column: Column) => string, attributes = '') => {
      const cells = columns.map(
        (column) =>
          `<${tag}${column.isNumeric ? ' class="n"' : ''}>${escape(text(column))}</${tag}>`,
      );
      return `<tr${attributes}>${cells.join('')}</tr>`;
    };
    const body = columns[0].texts.map((_, k) => row('td', ({ texts }) => texts[k]));
    // A `tfoot` would repeat on every page, where it would pass for that page's total.
    if (table.footer) body.push(row('td', ({ footer = '' }) => footer, ' class="total"'));
    const fullWidth = columns.reduce((sum, column) => sum + column.fullWidth, 0);
    const abreast = Math.max(
      1,
      Math.min(3, Math.floor(PAGE.width / (fullWidth + 1.5 * PAGE.cellPadding))),
    );
    const size = length <= SHORT_TABLE ? 'short' : `long abreast-${abreast}`;
    return `<div class="${size}"><table><thead>${row('th', ({ title }) => title)}</thead>\n<tbody>${body.join('\n')}</tbody></table></div>`;
  });
  const rest = `<p class="note">The first ${figure(MOST_ROWS)} of ${figure(length)} rows. The report as a workbook has all.</p>`;
  return bands.join('\n') + (length > MOST_ROWS ? rest : '');
}
