import { onBeforeUnmount, shallowRef, watch, type WatchSource } from 'vue';

/** Half a frame, so that scrolling and typing go on while a million rows are looked through. */
const SLICE_MS = 8;

export interface Scan {
  count: number;
  test(row: number): boolean;
}

/**
 * The rows that pass a test, found a slice at a time and anew whenever `trigger` changes.
 * With no scan to make they are null.
 */
export function useScan(trigger: WatchSource[], plan: () => Scan | null) {
  const found = shallowRef<{ rows: readonly number[]; done: boolean } | null>(null);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function scan({ count, test }: Scan, rows: number[], first: number): void {
    const end = performance.now() + SLICE_MS;
    let row = first;
    for (; row < count && (row % 64 !== 63 || performance.now() < end); row++) {
      if (test(row)) rows.push(row);
    }
    found.value = { rows, done: row === count };
    if (row < count) timer = setTimeout(() => scan({ count, test }, rows, row));
  }

  function restart(): void {
    clearTimeout(timer);
    const planned = plan();
    if (planned) scan(planned, [], 0);
    else found.value = null;
  }

  watch(trigger, restart, { immediate: true });
  onBeforeUnmount(() => clearTimeout(timer));
  return found;
}
