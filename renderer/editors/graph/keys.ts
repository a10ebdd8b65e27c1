/** What the keys do on the map: all that the mouse can. */
import { isTyping } from '../grid/cursor';
import type { Board } from './board';
import type { Camera } from './camera';
import { freePlace, nodeAt, nodeToward } from './geometry';
import { snapped, toMap, toScreen, type Point } from './view';

export const KEY_HELP =
  'Arrows go from node to node, with Shift they select more, and with Alt they move. Ctrl+Enter adds a node. Enter renames one node, or joins several. Page Up and Page Down zoom, and Home fits.';

export const ZOOM_STEP = 1.5;
/** In pixels. */
const NUDGE = 10;
const NEW_NODE_GAP = 80;

const DIRECTIONS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Returns a listener that says whether it dealt with the key. */
export function mapKeys(board: Board, camera: Camera): (event: KeyboardEvent) => boolean {
  const { graph, selection } = board;
  const middle = () => toScreen(camera.view.value, camera.view.value);
  const onMap = (at: Point) => snapped(camera.view.value, toMap(camera.view.value, at));

  /** The node last selected, or an end of the selected link. */
  function current(): Point | undefined {
    const [link] = selection.value.links;
    const name = [...selection.value.nodes].at(-1);
    const node = name === undefined ? graph.value.ends[link]?.[1] : graph.value.indexOf.get(name);
    return camera.points.value[node ?? -1];
  }

  function walk(direction: Point, extend: boolean): void {
    const [from, points] = [current(), camera.points.value];
    const node = from ? nodeToward(points, from, direction) : nodeAt(points, middle(), Infinity);
    if (node < 0) return;
    const name = graph.value.names[node];
    if (extend) board.select([...[...selection.value.nodes].filter((n) => n !== name), name]);
    else board.pick(name);
    camera.reveal([node]);
  }

  function nudge({ x, y }: Point): void {
    camera.hold();
    board.moveBy((place) => {
      const at = toScreen(camera.view.value, place);
      return onMap({ x: at.x + NUDGE * x, y: at.y + NUDGE * y });
    }, 'nudge');
  }

  function add(): void {
    camera.hold();
    board.addNode(onMap(freePlace(camera.points.value, current() ?? middle(), NEW_NODE_GAP)));
  }

  function enter(): void {
    if (selection.value.nodes.size > 1) board.join([...selection.value.nodes]);
    else board.beginEntry();
  }

  const plain: Partial<Record<string, () => void>> = {
    Enter: enter,
    F2: () => board.beginEntry(),
    Insert: add,
    Delete: board.remove,
    Backspace: board.remove,
    Escape: board.selectNothing,
    PageUp: () => camera.zoom(ZOOM_STEP),
    PageDown: () => camera.zoom(1 / ZOOM_STEP),
    Home: camera.fit,
  };
  const withControl: typeof plain = { Enter: add, a: () => board.select(graph.value.names) };

  return (event) => {
    if (!board.places.value) return false;
    const direction = DIRECTIONS[event.key];
    const action = (event.ctrlKey || event.metaKey ? withControl : plain)[event.key];
    if (direction && event.altKey) nudge(direction);
    else if (direction) walk(direction, event.shiftKey);
    else if (action) action();
    else if (isTyping(event)) board.beginEntry(event.key);
    else return false;
    return true;
  };
}
