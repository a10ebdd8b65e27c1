/** The view of a board: what is where on the screen, and the ways to move and zoom. */
import { computed, shallowRef, watch, type Ref } from 'vue';
import { clamp } from '../grid/range';
import type { Size } from '../size';
import type { Board } from './board';
import { linkAt, nodeAt, spacing } from './geometry';
import { fitted, isOnScreen, panned, toScreen, zoomed, type Point, type View } from './view';

export type Camera = ReturnType<typeof useCamera>;

const RADIUS = { least: 1.5, most: 9, ofSpacing: 0.22 };
/** How far a click may miss, in pixels. */
const REACH = 6;
/** Zooming stops at these multiples of the scale that shows everything. */
const ZOOM = { least: 1 / 8, most: 2000 };

export function useCamera({ graph, places }: Board, size: Ref<Size>) {
  const whole = () => fitted(size.value, places.value ?? []);
  const aim = shallowRef<View>(whole());
  const view = computed((): View => ({ ...aim.value, ...size.value }));
  /** Until the user moves the map or draws on it, it goes on fitting its frame. */
  let following = true;

  const points = computed(() => places.value?.map((place) => toScreen(view.value, place)) ?? []);
  const gap = computed(() => (places.value ? spacing(graph.value, places.value) : Infinity));
  const radius = computed(() =>
    clamp(RADIUS.ofSpacing * gap.value * view.value.scale, RADIUS.least, RADIUS.most),
  );

  function fit(): void {
    aim.value = whole();
    following = true;
  }

  function hold(next = view.value): void {
    aim.value = next;
    following = false;
  }

  const pan = (by: Point) => hold(panned(view.value, by));

  function zoom(factor: number, about = { x: size.value.width / 2, y: size.value.height / 2 }) {
    const { scale } = whole();
    const change = (multiple: number) => (multiple * scale) / view.value.scale;
    const allowed = clamp(factor, Math.min(1, change(ZOOM.least)), Math.max(1, change(ZOOM.most)));
    hold(zoomed(view.value, allowed, about));
  }

  /** Brings these nodes into view, unless one of them is there already. */
  function reveal(nodes: readonly number[]): void {
    if (nodes.length === 0 || !places.value) return;
    if (nodes.some((node) => isOnScreen(size.value, points.value[node], RADIUS.most))) return;
    const { x, y } = places.value[nodes[0]];
    hold({ ...view.value, x, y });
  }

  // A frame that changes size keeps its top left corner, so that nothing moves under the pointer.
  watch(size, (now, before) => {
    if (following) fit();
    else pan({ x: (before.width - now.width) / 2, y: (before.height - now.height) / 2 });
  });
  watch(places, () => {
    const isLost = !points.value.some((point) => isOnScreen(size.value, point));
    if (following || isLost) fit();
  });

  /** The node at a place on the screen, or else the link; -1 for none. */
  function hit(at: Point): { node: number; link: number } {
    const node = nodeAt(points.value, at, radius.value + REACH);
    const link = node < 0 && places.value ? linkAt(graph.value, points.value, at, REACH) : -1;
    return { node, link };
  }

  return { view, points, radius, fit, hold, pan, zoom, reveal, hit };
}
