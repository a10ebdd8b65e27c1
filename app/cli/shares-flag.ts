/** The value of `--shares`: a list, or a file. */
import { existsSync } from 'node:fs';
import { readSharesFile, readSharesList } from '../analysis/read-shares';
import type { Split } from '../analysis/split';
import type { DecimalMark } from '../formats/options';
import type { Game } from '../game/game';
import type { Call } from './call';
import { inFile, readInput } from './load';

export const SHARES_HELP =
  'one amount per player, as A,B,C or NAME=A,NAME=B; or a file with a list, rows of name and share, or the output of solve --json';

/** A single word that ends like a file's name is one, so that a missing file is reported as such. */
export const namesFile = (text: string): boolean =>
  text === '-' || existsSync(text) || /^[^,;=]*\.[a-z]{2,}$/i.test(text);

export function loadShares(call: Call, text: string, { parties }: Game): Promise<Split> {
  const options = { decimal: call.text<DecimalMark>('decimal'), encoding: call.text('encoding') };
  return namesFile(text)
    ? inFile(text, () => readSharesFile(readInput(call, text), parties, options))
    : inFile('--shares', () => readSharesList(text, parties, options));
}
