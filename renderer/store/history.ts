import { computed, shallowRef } from 'vue';

interface Entry<State> {
  state: State;
  /** The edit that led to this state. */
  label: string;
}

/** Undo and redo by snapshots of an immutable state. `depth` says how many steps to keep. */
export function createHistory<State>(initial: State, depth: (state: State) => number) {
  const timeline = shallowRef({ entries: [{ state: initial, label: '' }], at: 0 });
  let lastMerge: string | undefined;

  function set(entries: Entry<State>[], at: number, merge?: string) {
    timeline.value = { entries, at };
    lastMerge = merge;
  }

  function move(by: number) {
    const { entries, at } = timeline.value;
    if (entries[at + by]) set(entries, at + by);
  }

  const entry = (offset: number): Entry<State> | undefined =>
    timeline.value.entries[timeline.value.at + offset];

  return {
    state: computed(() => entry(0)!.state),
    undoLabel: computed(() => (entry(-1) ? entry(0)!.label : null)),
    redoLabel: computed(() => entry(1)?.label ?? null),
    undo: () => move(-1),
    redo: () => move(1),
    reset: (state: State) => set([{ state, label: '' }], 0),

    /** Edits in a row that have the same `merge` key make one step. */
    record(label: string, state: State, merge?: string) {
      const { entries, at } = timeline.value;
      const merges = merge !== undefined && merge === lastMerge;
      const kept = entries.slice(0, merges ? at : at + 1).slice(-depth(state));
      set([...kept, { state, label }], kept.length, merge);
    },
  };
}
