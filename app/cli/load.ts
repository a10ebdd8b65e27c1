/** From an operand and the import flags to a game. */
import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { CostshareError, LimitError, StoppedError } from '../errors';
import { IMPORT_OPTIONS, type ImportOptions, type ImportSource } from '../formats/options';
import { withFile } from '../formats/write-file';
import type { GameFile } from '../game/file';
import type { Game } from '../game/game';
import { LIMITS } from '../limits';
import type { Call } from './call';
import type { Flags } from './flags';

export const IMPORT_FLAGS: Flags = Object.fromEntries(
  IMPORT_OPTIONS.map(({ name, takes, help }) => [
    name,
    typeof takes === 'string' ? { value: takes, help } : { choices: takes, help },
  ]),
);

/** The bytes of a file, or of standard input for `-`. */
export function readInput(call: Call, path: string): Uint8Array {
  const readAll = (read: (buffer: Uint8Array) => number) => {
    const pieces: Uint8Array[] = [];
    for (let total = 0; total <= LIMITS.fileBytes;) {
      const buffer = Buffer.allocUnsafe(2 ** 16);
      const length = read(buffer);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(length < buffer.length ? new Uint8Array(buffer.subarray(0, length)) : buffer);
      total += length;
    }
    throw new LimitError(
      `${label(path)} is larger than ${LIMITS.fileBytes / 2 ** 20} MB. Only a .npy file, or text with one value a line, may be: name the file, with --order and --sense.`,
    );
  };
  return withFile('read', label(path), () => {
    if (path === '-') return readAll(call.io.read);
    const descriptor = openSync(path, 'r');
    try {
      return readAll((buffer) => readSync(descriptor, buffer));
    } finally {
      closeSync(descriptor);
    }
  });
}

const label = (path: string) => (path === '-' ? 'standard input' : path);

/** Runs work on a file's content, and puts the file's name before any complaint about it. */
export async function inFile<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (
      error instanceof CostshareError &&
      !(error instanceof StoppedError) &&
      !error.message.includes(path)
    ) {
      error.message = `${label(path)}: ${error.message}`;
    }
    throw error;
  }
}

function readSource(call: Call, path: string): ImportSource {
  return { name: path === '-' ? '' : basename(path), bytes: readInput(call, path) };
}

function importOptions(call: Call): ImportOptions {
  return Object.fromEntries(
    IMPORT_OPTIONS.flatMap(({ name, takes }) => {
      const text = call.text(name);
      return text === undefined ? [] : [[name, takes === 'FILE' ? readSource(call, text) : text]];
    }),
  );
}

/** The game file that an operand holds or imports to, with its game. What the importer notes goes to standard error. */
export async function loadFile(
  call: Call,
  path = call.operands[0],
): Promise<{ file: GameFile; game: Game }> {
  const source = readSource(call, path);
  const options = importOptions(call);
  const [{ importGame }, { buildGame }] = await Promise.all([
    import('../formats/import'),
    import('../kinds/index'),
  ]);
  return inFile(path, async () => {
    const { file, notes } = await importGame(source, options);
    for (const note of notes) call.warn(note);
    return { file, game: buildGame(file) };
  });
}

/** Like `loadFile`, for commands that need only the game: a large bare list then has no `file`. */
export async function loadGame(
  call: Call,
  path = call.operands[0],
): Promise<{ file?: GameFile; game: Game }> {
  const { order, sense, ...others } = importOptions(call);
  const isPlain = Object.entries(others).every(
    ([name, value]) => name === 'decimal' && value === 'point',
  );
  if (order && sense && isPlain && path !== '-') {
    const { streamTable } = await import('../formats/value-stream/index');
    const game = await inFile(path, () => streamTable(path, { order, sense }));
    if (game) return { game };
  }
  return loadFile(call, path);
}
