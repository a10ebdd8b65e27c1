/** Names, shares and amounts on the map. Each is drawn only where it covers nothing else. */
import { sort } from 'd3';
import { shorten } from '../../../app/charts/text';
import type { Scene } from './draw';
import { distance, distanceToLine } from './geometry';
import { isPlayer } from './graph';
import { isOnScreen, MOST_LABELS, type Point } from './view';

const LINE_HEIGHT = 14;
const WIDEST_LABEL = 120;
/** How far the zoom buttons reach from the top right corner. */
const BUTTONS = { halfWidth: 40, halfHeight: 124 };
/** Where on a link its amount may stand: crossing links often share their middles. */
const ALONG_LINK = [0.5, 0.35, 0.65, 0.22, 0.78];

/** Where a name may stand, best first, as directions from its node. */
const SIDES: Point[] = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
].map(([x, y]) => ({ x: x / Math.hypot(x, y), y: y / Math.hypot(x, y) }));
/** How far a name at a corner leans to that side. A wide one would seem another node's. */
const LEAN = 26;
/** The cosine of the angle from a link beyond which a side is as good as any. */
const FREE_ENOUGH = 0.4;

interface Box extends Point {
  halfWidth: number;
  halfHeight: number;
}

type Line = [text: string, colour: string];

export function drawLabels(
  context: CanvasRenderingContext2D,
  scene: Scene,
  visible: readonly number[],
): void {
  const { graph, points, radius, palette, selection, size } = scene;
  const isCrowded = visible.length > MOST_LABELS;
  const taken: Box[] = isCrowded
    ? []
    : visible.map((node) => ({
        ...points[node],
        halfWidth: 0.9 * radius,
        halfHeight: 0.9 * radius,
      }));
  taken.push({ x: size.width, y: 0, ...BUTTONS });
  context.font = scene.font;
  context.textAlign = 'center';
  context.textBaseline = 'middle';

  /** At the first free one of the spots; `always` takes the first if none is free. */
  function label(lines: Line[], spots: (box: Box) => Point[], always: boolean): boolean {
    const halfWidth = Math.max(...lines.map(([text]) => context.measureText(text).width)) / 2 + 2;
    const shape = { x: 0, y: 0, halfWidth, halfHeight: (lines.length * LINE_HEIGHT) / 2 };
    const boxes = spots(shape).map((spot) => ({ ...shape, ...spot }));
    const fits = (box: Box) =>
      Math.abs(box.x - size.width / 2) + halfWidth <= size.width / 2 &&
      Math.abs(box.y - size.height / 2) + box.halfHeight <= size.height / 2 &&
      !taken.some(overlaps(box));
    const box = boxes.find(fits) ?? (always ? boxes[0] : undefined);
    if (!box) return false;
    taken.push(box);
    writeLines(context, lines, box, palette.surface);
    return true;
  }

  const isChosen = (node: number) =>
    node === scene.hovered ||
    (selection.nodes.size === 1 && selection.nodes.has(graph.names[node]));
  function labelNode(node: number): void {
    const { x, y } = points[node];
    const name = graph.names[node];
    const colour = graph.roles[node] === 'junction' ? palette.muted : palette.text;
    const title: Line = [shorten(name, WIDEST_LABEL * (node === scene.hovered ? 2.5 : 1)), colour];
    const share = scene.shareText(node);
    const gap = Math.max(radius, 5) + (isChosen(node) ? 8 : 4);
    const sides = isCrowded ? SIDES : sidesByRoom(scene, node);
    const around = ({ halfWidth, halfHeight }: Box) =>
      sides.map((side) => ({
        x: x + side.x * gap + Math.sign(side.x) * (side.y ? Math.min(halfWidth, LEAN) : halfWidth),
        y: y + side.y * gap + Math.sign(side.y) * halfHeight,
      }));
    if (share && label([title, [share, palette.accent]], around, isChosen(node))) return;
    label([title], around, isChosen(node));
  }

  function labelLink(link: number): void {
    const [a, b] = graph.ends[link]!.map((node) => points[node]);
    const text = shorten(scene.amountText(link) || '?', WIDEST_LABEL);
    const along = ALONG_LINK.map((t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
    const isCrossed = (spot: Point) =>
      roomy.some((other) => {
        const [from, to] = graph.ends[other]!;
        return other !== link && distanceToLine(spot, points[from], points[to]) < LINE_HEIGHT / 2;
      });
    // On a crossing, an amount could belong to either link.
    const spots = () => (roomy.length > MOST_LABELS ? along : sort(along, isCrossed));
    label([[text, scene.faulty.has(link) ? palette.bad : palette.muted]], spots, false);
  }

  const isMain = (node: number) => isChosen(node) || graph.roles[node] === 'source';
  visible.filter(isMain).forEach(labelNode);
  if (isCrowded) return;
  const others = visible.filter((node) => !isMain(node));
  others.filter((node) => isPlayer(graph.roles[node])).forEach(labelNode);
  const roomy = [...graph.ends.keys()].filter((link) => {
    const [a, b] = graph.ends[link]?.map((node) => points[node]) ?? [];
    return a && (isOnScreen(size, a) || isOnScreen(size, b)) && distance(a, b) > 2 * radius + 28;
  });
  const isKey = (link: number) =>
    selection.links.has(link) || scene.faulty.has(link) || scene.tree?.has(link);
  roomy.filter(isKey).slice(0, MOST_LABELS).forEach(labelLink);
  if (roomy.length <= MOST_LABELS / 2) roomy.filter((link) => !isKey(link)).forEach(labelLink);
  others.filter((node) => !isPlayer(graph.roles[node])).forEach(labelNode);
}

/** The sides of a node, those that its links leave free first. */
function sidesByRoom({ graph, points }: Scene, node: number): Point[] {
  const at = points[node];
  const others: Point[] = [];
  for (const ends of graph.ends) {
    if (ends?.[0] === node) others.push(points[ends[1]]);
    else if (ends?.[1] === node) others.push(points[ends[0]]);
  }
  const crowding = (side: Point) =>
    others.reduce((most, other) => {
      const cosine = (side.x * (other.x - at.x) + side.y * (other.y - at.y)) / distance(at, other);
      return cosine > most ? cosine : most;
    }, FREE_ENOUGH);
  return sort(SIDES, crowding);
}

const overlaps = (a: Box) => (b: Box) =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth &&
  Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

function writeLines(context: CanvasRenderingContext2D, lines: Line[], box: Box, paper: string) {
  const { x, y, halfWidth, halfHeight } = box;
  context.fillStyle = paper;
  context.fillRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight);
  lines.forEach(([text, colour], k) => {
    context.fillStyle = colour;
    context.fillText(text, x, y - halfHeight + (k + 0.5) * LINE_HEIGHT + 0.5);
  });
}
