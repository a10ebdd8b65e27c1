/** Refuses a text that is too large to take apart, before any of that memory is spent. */
import { LimitError } from '../../errors';
import { LIMITS } from '../../limits';
import { checkCellCount } from '../sheets/sheet';

/** A line takes about as much memory as four cells. */
const MOST_LINES = LIMITS.cells / 4;
/** Pasted code is held token by token, and so is dearer still. */
const MOST_CODE_BYTES = 8 * 2 ** 20;

function countOf(text: string, character: string): number {
  let count = 0;
  let at = -1;
  while (count <= LIMITS.cells && (at = text.indexOf(character, at + 1)) >= 0) count++;
  return count;
}

/** For a text whose values stand between these characters. */
export function checkValueCount(text: string, separators: string): void {
  checkCellCount([...separators].reduce((sum, separator) => sum + countOf(text, separator), 1));
}

export function checkLineCount(text: string): void {
  if (Math.max(countOf(text, '\n'), countOf(text, '\r')) <= MOST_LINES) return;
  throw new LimitError(`The file has more than ${MOST_LINES} lines.`);
}

export function checkCodeSize(text: string): void {
  if (text.length <= MOST_CODE_BYTES) return;
  throw new LimitError(
    `Code is read up to ${MOST_CODE_BYTES / 2 ** 20} MB. Save the values one to a line, or as a .npy file.`,
  );
}
