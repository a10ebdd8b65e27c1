/** The grid's selected cells, the cell being typed in, and the keys that drive both. */
import { computed, shallowRef, type Ref } from 'vue';
import { destination, neighbour, rangeBetween, within, type Extent } from './range';
import type { Position } from './sheet';

export interface Draft {
  text: string;
  /** Begun by typing over the cell: left and right then leave it, as in a spreadsheet. */
  replacing: boolean;
  /** Why the text was not taken. It stays in the cell until it is mended or given up. */
  refusal?: string;
}

interface Host {
  extent: Ref<Extent>;
  pageRows: Ref<number>;
  /** The text to edit, or null where nothing can be typed. */
  textAt(position: Position): string | null;
  /** Stores the text, or returns why it cannot. */
  store(position: Position, text: string): string | undefined;
  reveal(position: Position): void;
}

export function useCursor(host: Host) {
  const ends = shallowRef({ active: { row: 0, column: 0 }, far: { row: 0, column: 0 } });
  const active = computed(() => within(ends.value.active, host.extent.value));
  const far = computed(() => within(ends.value.far, host.extent.value));
  const draft = shallowRef<Draft | null>(null);
  /** Where a run of Tabs began: Enter returns to that column. */
  let homeColumn: number | null = null;

  function select(from: Position, to = from): void {
    ends.value = { active: within(from, host.extent.value), far: within(to, host.extent.value) };
    homeColumn = null;
  }

  function moveTo(position: Position, extend = false): void {
    select(extend ? active.value : position, position);
    host.reveal(far.value);
  }

  function begin(typed?: string): void {
    const text = host.textAt(active.value);
    if (text === null) return;
    ends.value = { active: active.value, far: active.value };
    host.reveal(active.value);
    draft.value = { text: typed ?? text, replacing: typed !== undefined };
  }

  /** Ends typing. False when the text was refused, and is still in the cell. */
  function commit(): boolean {
    if (!draft.value) return true;
    const text = draft.value.text.trim();
    const refusal = text === host.textAt(active.value) ? undefined : host.store(active.value, text);
    draft.value = refusal === undefined ? null : { ...draft.value, refusal };
    return refusal === undefined;
  }

  function tab(step: 1 | -1): boolean {
    const next = neighbour(active.value, step, host.extent.value);
    if (!next) return false;
    const home = homeColumn ?? active.value.column;
    moveTo(next);
    homeColumn = home;
    return true;
  }

  /** True when the key was one of moving or typing, and has been dealt with. */
  function onKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    if (key === 'Tab') return !commit() || tab(shiftKey ? -1 : 1);
    if (key === 'Enter') {
      const { row, column } = active.value;
      if (commit()) moveTo({ row: row + (shiftKey ? -1 : 1), column: homeColumn ?? column });
      return true;
    }
    if (key === 'F2') {
      if (draft.value) draft.value = { ...draft.value, replacing: false };
      else begin();
      return true;
    }
    if (draft.value && !(draft.value.replacing && key.startsWith('Arrow') && !shiftKey)) {
      return false;
    }
    const from = shiftKey ? far.value : active.value;
    const target = destination(key, command, from, host.pageRows.value);
    if (target) {
      if (commit()) moveTo(target, shiftKey);
      return true;
    }
    if (isTyping(event)) {
      begin(key);
      return true;
    }
    // An accent or an input method goes on in the text field that this opens.
    if (key === 'Dead' || key === 'Process') begin('');
    return false;
  }

  const range = computed(() => rangeBetween(active.value, far.value));
  return { active, range, draft, select, moveTo, begin, commit, onKey };
}

/** Whether the key writes a character. Windows reports AltGr as Ctrl with Alt. */
export const isTyping = (event: KeyboardEvent): boolean =>
  [...event.key].length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
