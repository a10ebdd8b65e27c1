/** Selecting with the mouse: cells by dragging, rows in the margin, and columns in the header. */
import type { Ref } from 'vue';
import { columnAt } from './columns';
import type { useCursor } from './cursor';
import { contains, type Range } from './range';
import type { Position } from './sheet';
import { ROW_HEIGHT, type useVirtualRows } from './virtual-rows';

interface Host {
  grid: Ref<HTMLElement | null>;
  cursor: ReturnType<typeof useCursor>;
  scroll: ReturnType<typeof useVirtualRows>;
  rowCount(): number;
  /** Called when a selection is finished. */
  pick(): void;
}

export function usePointer({ grid, cursor, scroll, rowCount, pick }: Host) {
  let dragging: 'cells' | 'rows' | null = null;
  let takenInMargin: Range | undefined;

  function positionOf({ clientX, clientY }: MouseEvent): Position {
    const y = clientY - grid.value!.getBoundingClientRect().top - ROW_HEIGHT + scroll.offset.value;
    return { row: Math.floor(y / ROW_HEIGHT), column: columnAt(grid.value!, clientX) };
  }

  function selectTo(position: Position, extend: boolean): void {
    if (dragging === 'cells') return cursor.moveTo(position, extend);
    const first = extend ? cursor.active.value.row : position.row;
    cursor.select({ row: first, column: 0 }, { row: position.row, column: Infinity });
    scroll.reveal(position.row);
    takenInMargin = cursor.range.value;
  }

  function pointerdown(event: PointerEvent): void {
    const target = event.target as HTMLElement;
    if (!target.closest('[role=row]') || target.matches('input') || !cursor.commit()) return;
    const { row, column } = positionOf(event);
    if (target.closest('[role=columnheader]')) {
      const last = { row: rowCount() - 1, column: column < 0 ? Infinity : column };
      cursor.select({ row: 0, column }, last);
    } else if (event.button === 0) {
      dragging = column < 0 ? 'rows' : 'cells';
      selectTo({ row, column }, event.shiftKey);
      grid.value!.setPointerCapture(event.pointerId);
    } else if (!contains(cursor.range.value, row, Math.max(0, column))) {
      cursor.select({ row, column });
    }
  }

  const listeners = {
    pointerdown,
    // A text that was refused keeps the focus.
    mousedown(event: MouseEvent) {
      if (cursor.draft.value && !(event.target as Element).matches('input')) event.preventDefault();
    },
    pointermove(event: PointerEvent) {
      if (dragging) selectTo(positionOf(event), true);
    },
    lostpointercapture() {
      if (dragging) pick();
      dragging = null;
    },
  };

  /** Whether the selection is of whole rows, taken in the margin. */
  const tookRows = () => takenInMargin === cursor.range.value;
  return { listeners, tookRows };
}
