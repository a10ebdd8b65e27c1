/**
 * Scrolling through more rows than a browser can lay out. Elements stop growing at about 33
 * million device pixels, so a long sheet gets a shorter scroll track, and its own `offset` in
 * pixels is what counts: the scroll bar sets it coarsely, the wheel and the keys exactly.
 */
import { computed, ref, watch, type Ref } from 'vue';
import { useSize } from '../size';
import { clamp, span } from './range';

export const ROW_HEIGHT = 28;
/** Leaves room for a fourfold zoom on a screen of double density. */
const LONGEST_TRACK = 4_000_000;

export function useVirtualRows(scroller: Ref<HTMLElement | null>, rowCount: Ref<number>) {
  const size = useSize(scroller);
  const offset = ref(0);
  /** The height left for rows under the header. */
  const room = computed(() => Math.max(ROW_HEIGHT, size.value.height - ROW_HEIGHT));
  const travel = computed(() => Math.max(0, rowCount.value * ROW_HEIGHT - room.value));
  const track = computed(() => Math.min(travel.value, LONGEST_TRACK));
  let knownScrollTop = 0;

  function scrollTo(wanted: number): void {
    offset.value = clamp(wanted, 0, travel.value);
    if (!scroller.value) return;
    scroller.value.scrollTop = travel.value && (offset.value * track.value) / travel.value;
    knownScrollTop = scroller.value.scrollTop;
  }

  function onScroll(): void {
    const { scrollTop } = scroller.value!;
    if (scrollTop === knownScrollTop) return;
    knownScrollTop = scrollTop;
    offset.value = track.value && Math.round(Math.min(1, scrollTop / track.value) * travel.value);
  }

  function onWheel(event: WheelEvent): void {
    const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (track.value === travel.value || sideways) return;
    event.preventDefault();
    scrollTo(offset.value + Math.round(event.deltaY));
  }

  function reveal(row: number): void {
    const top = row * ROW_HEIGHT;
    scrollTo(clamp(offset.value, top + ROW_HEIGHT - room.value, top));
  }

  watch(travel, () => scrollTo(offset.value), { flush: 'post' });

  return {
    offset,
    track,
    size,
    pageRows: computed(() => Math.max(1, Math.floor(room.value / ROW_HEIGHT))),
    visible: computed(() =>
      span(
        Math.floor(offset.value / ROW_HEIGHT),
        Math.min(rowCount.value - 1, Math.floor((offset.value + room.value) / ROW_HEIGHT)),
      ),
    ),
    onScroll,
    onWheel,
    reveal,
  };
}
