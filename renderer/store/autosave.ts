/** Keeps the library in step with the open document. "Saved" is only said of what is on disk. */
import { computed, shallowRef, watch } from 'vue';
import { toFailure } from '../../app/desktop/failure';
import { packGame } from '../../app/desktop/packed-game';
import { call } from '../gateway';
import { choice, content, undoLabel } from './document';
import { outdated, solution } from './solution';
import { dialog } from './ui';

const DELAY_MILLISECONDS = 400;
const RETRY_MILLISECONDS = 3000;

/** The open scenario's id. Null while none is open, or when there is no library to save it in. */
export const scenarioId = shallowRef<number | null>(null);

/** Why the last attempt to save failed. */
export const saveFailure = shallowRef<string | null>(null);

/** When an edit was last saved. */
export const savedAt = shallowRef(0);

const result = computed(() => (outdated.value ? null : solution.value));
const snapshot = () => ({ content: content.value, choice: choice.value, result: result.value });
const stored = shallowRef(snapshot());

/** Whether every edit is on disk. A result that is not can be computed again. */
export const isSaved = computed(
  () => stored.value.content === content.value && stored.value.choice === choice.value,
);
const isBehind = () =>
  scenarioId.value !== null && (!isSaved.value || stored.value.result !== result.value);

async function saveOnce(scenario: number): Promise<void> {
  const now = snapshot();
  if (now.content !== stored.value.content) {
    const label = undoLabel.value ?? 'Undo';
    const { file, proposals } = now.content;
    await call('saveContent', { scenario, label, game: await packGame(file), proposals });
    stored.value = { ...stored.value, content: now.content, result: null };
    savedAt.value = Date.now();
  }
  if (now.choice !== stored.value.choice || now.result !== stored.value.result) {
    await call('saveAnswer', { scenario, choice: now.choice, result: now.result });
    stored.value = now;
  }
}

let timer: ReturnType<typeof setTimeout> | undefined;
let saving = Promise.resolve();

function schedule(delay: number): void {
  timer ??= setTimeout(() => {
    timer = undefined;
    void save();
  }, delay);
}

/** Saves now, after any save that is under way. A failure is shown, and tried again. */
export function save(): Promise<void> {
  return (saving = saving.then(async () => {
    try {
      if (isBehind()) await saveOnce(scenarioId.value!);
      saveFailure.value = null;
    } catch (error) {
      saveFailure.value = toFailure(error).message;
      schedule(RETRY_MILLISECONDS);
    }
  }));
}

watch([content, choice, result], () => schedule(DELAY_MILLISECONDS));

/** Takes the document, which has just been opened or closed, to be what the library holds. */
export function follow(scenario: number | null): void {
  scenarioId.value = scenario;
  stored.value = snapshot();
  saveFailure.value = null;
}

/** Saves before the document goes away. If that fails, the user decides whether it may go. */
export async function mayLeave(): Promise<boolean> {
  // A cell that is being typed in commits when it loses the focus.
  if (document.activeElement?.matches('input')) (document.activeElement as HTMLElement).blur();
  do await save();
  while (isBehind() && !saveFailure.value);
  if (stored.value.content === content.value) return true;
  return new Promise((answer) => (dialog.value = { name: 'unsaved', answer }));
}
