/** Sheets as a CSV file or an Excel workbook. Text stays text: no cell becomes a formula. */
import type { CellObject } from 'write-excel-file/universal';
import { LimitError } from '../errors';

export interface AmountOut {
  /** In the game file's notation. */
  amount: string;
  /** A number format. With one, a workbook may hold the nearest float. */
  format?: string;
}

export type OutCell = string | AmountOut | null;

export interface OutSheet {
  name: string;
  header?: string[];
  rows: OutCell[][];
  /** A row of totals. */
  footer?: OutCell[];
}

/** A spreadsheet runs a cell of a CSV file that starts like this. */
export const STARTS_FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

const EXCEL = { rows: 2 ** 20, columns: 2 ** 14, characters: 2 ** 15 - 1, digits: 15 };

const allRows = ({ header, rows, footer }: OutSheet): OutCell[][] =>
  (header ? [header as OutCell[]] : []).concat(rows, footer ? [footer] : []);

function csvCell(cell: OutCell): string {
  if (typeof cell !== 'string') return cell?.amount ?? '';
  const text = STARTS_FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Each sheet after the first follows an empty row and its name in square brackets. */
export function writeCsv(sheets: readonly OutSheet[]): Uint8Array {
  const text = sheets
    .map((sheet, k) => {
      const lines = allRows(sheet).map((row) => `${row.map(csvCell).join(',')}\n`);
      return (k > 0 ? `\n[${sheet.name}]\n` : '') + lines.join('');
    })
    .join('');
  // Excel reads a file without a byte-order mark in the local code page.
  return new TextEncoder().encode(/[^\t-~]/.test(text) ? `\ufeff${text}` : text);
}

/** A number where Excel keeps every digit of it, with the decimals as written; text otherwise. */
function amountCell({ amount, format }: AmountOut): CellObject {
  const value = Number(amount);
  if (format) return { type: Number, value, format };
  const digits = amount.replace(/e.*/i, '').replace(/\D/g, '').replace(/^0+/, '');
  if (Number.isNaN(value) || digits.length > EXCEL.digits) {
    return { type: String, value: amount, align: 'right' };
  }
  const decimals = /\.(\d*0)$/.exec(amount)?.[1].length;
  return { type: Number, value, ...(decimals && { format: `0.${'0'.repeat(decimals)}` }) };
}

function excelCell(cell: OutCell): CellObject | null {
  if (typeof cell !== 'string') return cell && amountCell(cell);
  if (cell.length > EXCEL.characters) {
    throw new LimitError(
      `A cell of a workbook holds ${EXCEL.characters} characters. Write a .csv file.`,
    );
  }
  // The writer looks texts up in a plain object, where "constructor" is taken. It drops a NUL later.
  return { type: String, value: cell in Object.prototype ? `${cell}\0` : cell };
}

const WIDTH = { least: 12, most: 70 };

function excelSheet(sheet: OutSheet) {
  const rows = allRows(sheet);
  if (rows.length > EXCEL.rows || rows[0]?.length > EXCEL.columns) {
    throw new LimitError(`A sheet of a workbook holds ${EXCEL.rows} rows. Write a .csv file.`);
  }
  const widths: number[] = [];
  const data = rows.map((row) =>
    row.map((cell, column) => {
      const length =
        typeof cell === 'string' ? cell.length : Math.min(cell?.amount.length ?? 0, 16);
      widths[column] = Math.max(widths[column] ?? WIDTH.least, length + 2);
      const made = excelCell(cell);
      return length > WIDTH.most ? { ...made, wrap: true } : made;
    }),
  );
  const restyle = (index: number, style: (column: number) => CellObject) => {
    data[index] = data[index].map((cell, column) => ({ ...cell, ...style(column) }));
  };
  if (sheet.header) {
    restyle(0, (column) => ({
      fontWeight: 'bold',
      backgroundColor: '#e8eef4',
      align: typeof sheet.rows[0]?.[column] === 'string' ? 'left' : 'right',
    }));
  }
  if (sheet.footer)
    restyle(data.length - 1, () => ({ fontWeight: 'bold', topBorderStyle: 'thin' }));
  return {
    sheet: sheet.name,
    data,
    columns: widths.map((width) => ({ width: Math.min(width, WIDTH.most) })),
    ...(sheet.header && { stickyRowsCount: 1 }),
  };
}

export async function writeWorkbook(sheets: readonly OutSheet[]): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  const blob = await writeXlsxFile(sheets.map(excelSheet)).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
