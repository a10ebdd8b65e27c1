/** Large bare lists of values, read from disk straight into a typed array. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { Game } from '../../game/game';
import { tableGame } from '../../kinds/table/table-game';
import type { CostTable } from '../../search/cost-table';
import { isNpy, NPY_HEADER_BYTES, readNpyHeader } from '../npy';
import { withFile } from '../write-file';
import type { ListOptions } from './layout';
import { streamNpy } from './npy-stream';
import { streamText } from './text-stream';

/** Shorter text goes to the importer, which knows many more forms and asks about doubtful numbers. */
const LONG_TEXT_BYTES = 2 ** 17;

/** The game of a `.npy` file, or of a long text with one value a line. Null for any other file. */
export function streamTable(path: string, options: ListOptions): Game | null {
  const table = withFile('read', path, () => {
    const descriptor = openSync(path, 'r');
    let text: CostTable | null = null;
    try {
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) return null;
      const buffer = new Uint8Array(NPY_HEADER_BYTES);
      const start = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, 0));
      if (isNpy(start)) return streamNpy(descriptor, readNpyHeader(start, stats.size), options);
      return (text = stats.size < LONG_TEXT_BYTES ? null : streamText(descriptor, options));
    } finally {
      // A table of long decimals goes on reading from its file.
      if (!text || text.whole) closeSync(descriptor);
    }
  });
  if (!table) return null;
  const parties = Array.from({ length: table.size }, (_, i) => ({
    name: `${i + 1}`,
    count: 1,
    attributes: {},
  }));
  return tableGame(parties, options.sense, table);
}
