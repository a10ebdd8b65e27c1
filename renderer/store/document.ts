/** The open scenario. Its values are immutable, and every change goes through `edit`. */
import { computed, shallowRef } from 'vue';
import { GAME_FORMAT, type GameFile } from '../../app/game/file';
import type { Choice } from '../../main/jobs/choice';
import type { Proposal } from '../../main/library/records';
import { createHistory } from './history';

export type { Choice, Proposal };

export interface Content {
  file: GameFile;
  proposals: Proposal[];
}

export const USUAL_CHOICE: Choice = { rule: 'nucleolus', method: 'auto' };

const NOTHING: Content = {
  file: { format: GAME_FORMAT, kind: 'table', sense: 'cost', players: [], coalitions: [] },
  proposals: [],
};

/** Keys of a game file that no result depends on. */
const COSMETIC = new Set(['name', 'notes', 'citation', 'positions']);

/** Each step holds its own copy of the list that it changed, so long lists get fewer steps. */
function undoDepth({ file }: Content): number {
  const lengths = Object.values(file).map((value) => (Array.isArray(value) ? value.length : 0));
  return Math.ceil(Math.min(1000, Math.max(10, 40_000_000 / Math.max(...lengths))));
}

const history = createHistory(NOTHING, undoDepth);
export const { state: content, undo, redo, undoLabel, redoLabel } = history;

/** Differs for each document that is opened; null while none is. */
export const documentKey = shallowRef<symbol | null>(null);

/** The project's name, which the library keeps and the game file follows. */
export const title = shallowRef('');

export const choice = shallowRef(USUAL_CHOICE);

const editedFile = computed(() => content.value.file);

export const file = computed<GameFile>(() =>
  editedFile.value.name === title.value
    ? editedFile.value
    : { ...editedFile.value, name: title.value },
);

export const proposals = computed(() => content.value.proposals);

function isSameGame(a: GameFile, b: GameFile): boolean {
  return Object.keys({ ...a, ...b }).every((key) => COSMETIC.has(key) || a[key] === b[key]);
}

/** The file as it was when the game itself last changed: the input for jobs. */
export const gameFile = computed<GameFile>((before) =>
  before && isSameGame(before, file.value) ? before : file.value,
);

/** Consecutive edits with the same `merge` key, such as keystrokes in one field, undo as one. */
export function editContent(label: string, changes: Partial<Content>, merge?: string): void {
  history.record(label, { ...content.value, ...changes }, merge);
}

export function edit(label: string, next: GameFile, merge?: string): void {
  if (next !== file.value) editContent(label, { file: next }, merge);
}

export function editProposals(label: string, next: Proposal[], merge?: string): void {
  editContent(label, { proposals: next }, merge);
}

export function openDocument(name: string, opened: Content, chosen: Choice): void {
  history.reset(opened);
  title.value = name;
  choice.value = chosen;
  documentKey.value = Symbol();
}

export function closeDocument(): void {
  documentKey.value = null;
  history.reset(NOTHING);
}
