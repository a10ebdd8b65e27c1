/** Every format that can be imported. A new one is a module and an entry here. */
import type { GameFile } from '../game/file';
import { parseGameJson } from './game-json';
import type { ImportSource } from './options';
import type { Reading } from './reading';
import { readCsvSheets } from './sheets/csv';
import { readEdgeList } from './sheets/edge-list';
import { showRows } from './sheets/sheet';
import { decodeText } from './text/decode';

export async function readAnyFormat({ bytes }: ImportSource, reading: Reading): Promise<GameFile> {
  const text = await decodeText(bytes, reading);
  if (/^\s*\{/.test(text)) return parseGameJson(text);
  const [{ rows }] = await readCsvSheets(text, reading);
  showRows(rows, reading);
  return readEdgeList({ header: rows[0], body: rows.slice(1) }, reading);
}
