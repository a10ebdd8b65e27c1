/** A report as a workbook or a CSV file: a sheet for each table, and one for a section's words. */
import { writeCsv, writeWorkbook, type OutCell, type OutSheet } from '../formats/write-sheets';
import type { Block, Cell, Report } from './model';

function outCell(cell: Cell): OutCell {
  if (typeof cell === 'string' || cell === null) return cell;
  const { amount, decimals } = cell;
  if (decimals === undefined) return { amount };
  return { amount, format: `#,##0${decimals > 0 ? '.' : ''}${'0'.repeat(Math.min(decimals, 30))}` };
}

function wordsOf(block: Block): OutCell[][] {
  if ('facts' in block) {
    return block.facts.map(({ label, value, remark = null }) => [label, outCell(value), remark]);
  }
  if ('items' in block) return block.items.map((item) => [null, item]);
  if ('text' in block) return [block.type === 'heading' ? [block.text] : [null, block.text]];
  return [];
}

function sheetsOf({ title, subtitle, sections }: Report): OutSheet[] {
  const all = sections.flatMap(({ blocks }) => blocks).filter((block) => block.type === 'table');
  const tables = all.filter(({ isExcerptOf }) => !all.some(({ name }) => name === isExcerptOf));
  return sections.flatMap(({ id, title: name, blocks }) => {
    const own = tables
      .filter((table) => blocks.includes(table))
      .map(({ name, header, rows, footer }) => ({
        name,
        header,
        rows: rows.map((row) => row.map(outCell)),
        footer: footer?.map(outCell),
      }));
    // Paragraphs and notes beside a table explain a page; facts and lists are content.
    const hasWords = blocks.some((block) => 'facts' in block || 'items' in block);
    if (!hasWords && own.length > 0) return own;
    const rows = blocks
      .filter((_, k) => blocks[k + 1]?.type !== 'table' || id === 'summary')
      .flatMap(wordsOf);
    return [
      { name, rows: id === 'summary' ? [['Report', title], [null, subtitle], ...rows] : rows },
      ...own,
    ];
  });
}

export async function renderSheets(report: Report, format: 'xlsx' | 'csv'): Promise<Uint8Array> {
  const sheets = sheetsOf(report);
  if (format === 'xlsx') return writeWorkbook(sheets);
  // A program that reads the rows would count a total as one more player.
  return writeCsv(sheets.map((sheet) => ({ ...sheet, footer: undefined })));
}
