/** All that the parts of the graph editor share: its state, its text field and its edits. */
import { boardActions } from './actions';
import { useEntry } from './entry';
import type { GraphFile } from './graph';
import { useBoardState } from './state';

export type Board = ReturnType<typeof useBoard>;

export function useBoard(initial: GraphFile) {
  const state = useBoardState(initial);
  const typing = useEntry(state);
  return { ...state, ...typing, ...boardActions(state, typing.beginEntry) };
}
