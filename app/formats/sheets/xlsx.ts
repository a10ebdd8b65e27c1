/** The cells of an Excel workbook. It is unpacked under a cap before the parser sees it. */
import { Unzip, UnzipInflate, unzipSync, zipSync, type Zippable } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { CostshareError, InputError, LimitError } from '../../errors';
import { LIMITS } from '../../limits';
import { checkCellCount, toRows, type Cell, type Sheet } from './sheet';

/** Deflate gives at most about a thousand bytes for one, so a step of this size stays small. */
const STEP_BYTES = 2 ** 13;
const MOST_PARTS = 10_000;

const isXml = (name: string) => /\.(xml|rels)$/.test(name);

/** Those sheets that hold anything. */
export async function readWorkbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes, declaredBytes(bytes));
    if (!parts.has('xl/workbook.xml')) {
      throw new InputError('This archive is no Excel workbook. Save the sheet as .xlsx or .csv.');
    }
    let cells = 0;
    for (const part of parts.values()) checkCellCount((cells += extentOf(part)));
    const stored = zipSync(Object.fromEntries(parts) as Zippable, { level: 0 });
    const sheets = await readXlsxFile(stored.buffer as ArrayBuffer, { parseNumber });
    return sheets
      .map(({ sheet, data }) => ({ name: sheet, rows: toRows(data.map((row) => row.map(toCell))) }))
      .filter(({ rows }) => rows.length > 0);
  } catch (error) {
    if (error instanceof CostshareError) throw error;
    throw new InputError('The workbook is damaged. Open it in a spreadsheet and save it again.');
  }
}

function declaredBytes(bytes: Uint8Array): number {
  let [total, count] = [0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isXml(name)) total += originalSize;
      if (total <= LIMITS.workbookBytes && ++count <= MOST_PARTS) return false;
      throw new LimitError(
        `Unpacked, the workbook has more than ${LIMITS.workbookBytes / 2 ** 20} MB or ${MOST_PARTS} parts.`,
      );
    },
  });
  return total;
}

/** An archive may understate its size, so the bytes are counted as they come. */
function unpack(bytes: Uint8Array, budget: number): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  const archive = new Unzip((part) => {
    const chunks: Uint8Array[] = [];
    part.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      if ((budget -= chunk.length) < 0) {
        throw new LimitError('Unpacked, the workbook is larger than it declares.');
      }
      chunks.push(chunk);
      if (isLast) parts.set(part.name, Buffer.concat(chunks));
    };
    if (isXml(part.name)) part.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  return parts;
}

/** Rows times columns: the parser fills the whole rectangle, however few cells hold anything. */
function extentOf(part: Buffer): number {
  let [rows, columns] = [0, 1];
  const addresses = /<(?:\w{1,20}:)?(c|row)\s([^<>]*)>/g;
  for (const [, tag, attributes] of part.toString('latin1').matchAll(addresses)) {
    const address = /(?:^|\s)r\s*=\s*["']([^"']*)/.exec(attributes)?.[1] ?? '1';
    const [, letters, digits] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
    if (digits === undefined) throw new Error('Not an address');
    rows = Math.max(rows, Number(digits));
    if (tag === 'row' || attributes.endsWith('/')) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** Excel writes 18.51 as 18.510000000000002. A whole number past floats keeps its digits. */
function parseNumber(text: string): Cell {
  const number = Number(text);
  const isLong = /^-?\d+$/.test(text) && !Number.isSafeInteger(number);
  return isLong || !Number.isFinite(number) ? text : number;
}

function toCell(value: unknown): Cell {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? 'a date';
  return typeof value === 'number' ? value : String(value ?? '');
}
