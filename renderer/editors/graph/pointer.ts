/** What the mouse does on the map: a press decides the gesture, and only its end changes the file. */
import { ref, shallowRef } from 'vue';
import type { Board } from './board';
import type { Camera } from './camera';
import type { Scene } from './draw';
import { distance, nodesInBox } from './geometry';
import { panned, snapped, toMap, toScreen, type Point } from './view';

interface Gesture {
  drag?(to: Point, step: Point): void;
  drop?(to: Point): void;
  click?(): void;
}

/** A press that moves less than this is a click. */
const CLICK_SLACK = 4;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

function toggled<T>(set: ReadonlySet<T>, item: T): T[] {
  return set.has(item) ? [...set].filter((other) => other !== item) : [...set, item];
}

export function usePointer(board: Board, camera: Camera) {
  const { graph, selection, tool } = board;
  const hovered = ref(-1);
  const band = shallowRef<Scene['band']>(null);
  /** How far the selected nodes have been dragged. */
  const shift = shallowRef<Point | null>(null);
  let press: { gesture: Gesture; start: Point; last: Point; dragging: boolean } | null = null;

  const placeOf = (event: MouseEvent): Point => ({ x: event.offsetX, y: event.offsetY });
  const onMap = (at: Point) => snapped(camera.view.value, toMap(camera.view.value, at));
  const pan: Gesture = { drag: (_, step) => camera.pan(step) };

  function addAt(at: Point, from?: string): void {
    camera.hold();
    board.addNode(onMap(at), from);
  }

  function joining(node: number): Gesture {
    const name = graph.value.names[node];
    return {
      drag(to) {
        hovered.value = camera.hit(to).node;
        const points = camera.points.value;
        band.value = { shape: 'line', from: points[node], to: points[hovered.value] ?? to };
      },
      drop(to) {
        const other = camera.hit(to).node;
        camera.hold();
        if (other < 0) addAt(to, name);
        else if (other !== node) board.join([name, graph.value.names[other]]);
      },
    };
  }

  function moving(name: string, start: Point): Gesture {
    return {
      drag(to) {
        if (!selection.value.nodes.has(name)) board.select([name]);
        shift.value = minus(to, start);
      },
      drop(to) {
        camera.hold();
        const view = camera.view.value;
        const moved = panned(view, minus(start, to));
        board.moveBy((place) => snapped(view, toMap(moved, toScreen(view, place))));
      },
    };
  }

  function boxing(start: Point): Gesture {
    return {
      drag: (to) => (band.value = { shape: 'box', from: start, to }),
      drop(to) {
        const inside = nodesInBox(camera.points.value, start, to);
        board.select([...selection.value.nodes, ...inside.map((node) => graph.value.names[node])]);
      },
    };
  }

  function gestureFor(event: PointerEvent): Gesture {
    if (event.button === 1) return pan;
    const at = placeOf(event);
    const { node, link } = camera.hit(at);
    const { nodes, links } = selection.value;
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    if (node >= 0) {
      const name = graph.value.names[node];
      const joins = (tool.value === 'draw') !== event.altKey;
      const click = () => (adding ? board.select(toggled(nodes, name), links) : board.pick(name));
      return { ...(joins ? joining(node) : moving(name, at)), click };
    }
    const click = () => {
      if (link >= 0) board.select(adding ? nodes : [], adding ? toggled(links, link) : [link]);
      else if (adding) return;
      else if (tool.value === 'draw') addAt(at);
      else board.selectNothing();
    };
    return { ...(adding ? boxing(at) : pan), click };
  }

  function selectForMenu(at: Point): void {
    const { node, link } = camera.hit(at);
    const name = graph.value.names[node];
    if (node >= 0 && !selection.value.nodes.has(name)) board.select([name]);
    if (link >= 0 && !selection.value.links.has(link)) board.select([], [link]);
  }

  function cancel(): void {
    press = null;
    band.value = null;
    shift.value = null;
  }

  const listeners = {
    pointerdown(event: PointerEvent) {
      if (!board.places.value || !board.commitEntry()) return;
      const start = placeOf(event);
      if (event.button > 1) return selectForMenu(start);
      press = { gesture: gestureFor(event), start, last: start, dragging: false };
      (event.target as Element).setPointerCapture(event.pointerId);
    },
    pointermove(event: PointerEvent) {
      const at = placeOf(event);
      if (!press) return void (hovered.value = camera.hit(at).node);
      press.dragging ||= distance(at, press.start) > CLICK_SLACK;
      if (!press.dragging) return;
      press.gesture.drag?.(at, minus(at, press.last));
      press.last = at;
    },
    pointerup(event: PointerEvent) {
      const ended = press;
      cancel();
      if (ended?.dragging) ended.gesture.drop?.(placeOf(event));
      else ended?.gesture.click?.();
    },
    pointercancel: cancel,
    pointerleave: () => (hovered.value = -1),
    dblclick(event: MouseEvent) {
      const { node, link } = camera.hit(placeOf(event));
      if (node >= 0 || link >= 0) board.beginEntry();
      else if (board.places.value) addAt(placeOf(event));
    },
    wheel(event: WheelEvent) {
      event.preventDefault();
      // A pinch on a touchpad comes as small turns of the wheel with Ctrl held.
      const speed = event.ctrlKey ? 0.01 : 0.002;
      camera.zoom(Math.exp(-speed * Math.max(-200, Math.min(200, event.deltaY))), placeOf(event));
    },
  };

  return { hovered, band, shift, listeners, cancel };
}
