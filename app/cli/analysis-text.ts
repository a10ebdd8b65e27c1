/** Pieces that the analyses share on a terminal. */
import type { GameFile } from '../game/file';
import { decimalsFor, figure, type Quantity } from '../text/amounts';

/** Blocks of lines with an empty line between them. Empty blocks are left out. */
export function blocks(...parts: (string | readonly (string | undefined)[] | false)[]): string {
  return parts
    .map((part) => (typeof part === 'object' ? part.filter(Boolean).join('\n') : part))
    .filter(Boolean)
    .join('\n\n');
}

export const withUnit = (head: string, file?: GameFile): string =>
  file?.unit ? `${head} (${file.unit})` : head;

/** A function that writes each of these amounts with the same decimals, and a dash for none. */
export function columnOf(
  amounts: readonly (Quantity | null | undefined)[],
  write = figure,
): (amount: Quantity | null | undefined) => string {
  const decimals = decimalsFor(amounts.flatMap((amount) => amount ?? []));
  return (amount) => (amount === null || amount === undefined ? '-' : write(amount, { decimals }));
}

export const playerLabel = ({ player, count }: { player: string; count?: number }): string =>
  count ? `${player} (each of ${figure(count)})` : player;
