/** The one way in: any supported file, or pasted text, becomes a game file. */
import { CostshareError, InputError, LimitError } from '../errors';
import { readChoice } from '../game/fields';
import type { GameFile } from '../game/file';
import { LIMITS } from '../limits';
import { readAnyFormat } from './formats';
import { IMPORT_OPTIONS, type ImportOptions, type ImportSource } from './options';
import { applyOverrides } from './overrides';
import { ImportQuestion, type Question } from './question';
import { newReading, type Preview, type Reading } from './reading';

export { IMPORT_OPTIONS, type ImportOptions, type ImportSource } from './options';
export { ImportQuestion, type Question } from './question';
export type { Preview } from './reading';

export interface Imported {
  /** Not yet validated as a game: `buildGame` does that. */
  file: GameFile;
  notes: string[];
  preview: Preview;
}

/** How far an import came, as plain data. */
export type ImportOutcome =
  | ({ status: 'ready' } & Imported)
  | { status: 'question'; question: Question; preview: Preview }
  | { status: 'refused'; message: string; preview: Preview };

/** Throws an `ImportQuestion` where the file is ambiguous and an option would settle it. */
export function importGame(source: ImportSource, options: ImportOptions = {}): Promise<Imported> {
  return read(source, newReading(options));
}

/** For a preview: call it again with each answer added to the options, until it is ready. */
export async function tryImport(
  source: ImportSource,
  options: ImportOptions = {},
): Promise<ImportOutcome> {
  const reading = newReading(options);
  const { preview } = reading;
  try {
    return { status: 'ready', ...(await read(source, reading)) };
  } catch (error) {
    if (error instanceof ImportQuestion) {
      return { status: 'question', question: error.question, preview };
    }
    if (!(error instanceof CostshareError)) throw error;
    return { status: 'refused', message: error.message, preview };
  }
}

async function read(source: ImportSource, reading: Reading): Promise<Imported> {
  const { options, notes, preview } = reading;
  for (const { name, takes } of IMPORT_OPTIONS) {
    if (typeof takes !== 'string' && options[name] !== undefined) {
      readChoice(options[name], takes, [`--${name}`]);
    }
  }
  checkSize(source);
  let file = applyOverrides(await readAnyFormat(source, reading), reading);
  if (options.players) {
    checkSize(options.players);
    const { withPlayersFile } = await import('./players-file');
    file = await withPlayersFile(file, options.players, reading);
  }
  return { file, notes, preview };
}

function checkSize({ bytes }: ImportSource): void {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  if (bytes.length > LIMITS.fileBytes) {
    throw new LimitError(`The file is larger than ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
}
