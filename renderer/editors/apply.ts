import { CostshareError } from '../../app/errors';
import type { GameFile } from '../../app/game/file';
import { editContent, file, proposals } from '../store/document';
import { notify } from '../store/ui';
import { followRenames } from './players/proposals';

/** Makes a change as one undo step, or returns the reason why it was refused. */
export function tryEdit(label: string, change: () => GameFile): string | undefined {
  try {
    const next = change();
    editContent(label, { file: next, proposals: followRenames(proposals.value, file.value, next) });
    return undefined;
  } catch (error) {
    if (error instanceof CostshareError) return error.message;
    throw error;
  }
}

/** Makes a change as one undo step, or tells the user why not and returns false. */
export function applyEdit(label: string, change: () => GameFile): boolean {
  const refusal = tryEdit(label, change);
  if (refusal !== undefined) notify(refusal, { tone: 'error' });
  return refusal === undefined;
}
