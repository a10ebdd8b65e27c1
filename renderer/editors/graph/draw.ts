/** Paints a graph on a canvas. Only what is on the screen is drawn, and labels where they fit. */
import type { Palette } from '../../../app/charts/palette';
import type { Size } from '../size';
import { drawLabels } from './draw-labels';
import type { Selection } from './edits';
import { isPlayer, type Graph, type Role } from './graph';
import { isOnScreen, type Point } from './view';

export interface Scene {
  size: Size;
  graph: Graph;
  /** On the screen, by node. */
  points: readonly Point[];
  radius: number;
  palette: Palette;
  font: string;
  /** By node; none where there is no share. */
  colours: readonly (string | undefined)[];
  shareText(node: number): string | undefined;
  amountText(link: number): string;
  /** The links of the cheapest tree, if that is known. */
  tree: ReadonlySet<number> | null;
  /** Links whose amount is blank or unreadable. */
  faulty: ReadonlySet<number>;
  selection: Selection;
  lit: ReadonlySet<string>;
  hovered: number;
  /** The map is being panned, zoomed or dragged, and will be painted again once it rests. */
  moving: boolean;
  /** The link or the box that is being dragged out. */
  band: { shape: 'line' | 'box'; from: Point; to: Point } | null;
}

type Context = CanvasRenderingContext2D;

/** How much of its colour a node keeps while others are lit. */
const UNLIT = 0.3;
/** Below this radius a square looks like a disc, and is several times quicker to fill. */
const SMALLEST_DISC = 3;
/** More nodes than this are drawn roughly while they move: as hairlines and whole pixels. */
const MOST_SMOOTH_NODES = 800;

export function drawScene(context: Context, scene: Scene): void {
  context.fillStyle = scene.palette.surface;
  context.fillRect(0, 0, scene.size.width, scene.size.height);
  const visible = [...scene.points.keys()].filter((node) =>
    isOnScreen(scene.size, scene.points[node], -2 * scene.radius),
  );
  const rough = scene.moving && visible.length > MOST_SMOOTH_NODES;
  drawLinks(context, scene, rough);
  drawBand(context, scene);
  drawNodes(context, scene, visible, rough);
  drawLabels(context, scene, visible);
}

function line(context: Context, a: Point, b: Point): void {
  context.beginPath();
  context.moveTo(a.x, a.y);
  context.lineTo(b.x, b.y);
  context.stroke();
}

function drawLinks(context: Context, scene: Scene, rough: boolean): void {
  const { graph, points, size, palette, tree, faulty, selection, radius } = scene;
  const misses = (a: number, b: number, end: number) => Math.max(a, b) < 0 || Math.min(a, b) > end;
  // A stroke each: without a graphics card, one path of thousands of lines is far slower.
  const stroke = (links: Iterable<number>, colour: string, width: number) => {
    context.strokeStyle = colour;
    context.lineWidth = width;
    for (const link of links) {
      const ends = graph.ends[link];
      if (!ends) continue;
      const [a, b] = [points[ends[0]], points[ends[1]]];
      if (!misses(a.x, b.x, size.width) && !misses(a.y, b.y, size.height)) line(context, a, b);
    }
  };
  const bold = rough ? 1 / devicePixelRatio : Math.max(1, Math.min(3, radius / 2));
  const plain = [...graph.ends.keys()].filter((link) => !tree?.has(link) && !faulty.has(link));
  stroke(plain, tree ? palette.neutral : palette.muted, 1);
  stroke(tree ?? [], palette.muted, bold);
  context.setLineDash([5, 4]);
  stroke(faulty, palette.bad, 1.5);
  context.setLineDash([]);
  stroke(selection.links, palette.accent, bold + 2);
}

function drawBand(context: Context, { band, palette }: Scene): void {
  if (!band) return;
  const { from, to } = band;
  context.strokeStyle = palette.accent;
  context.lineWidth = band.shape === 'line' ? 2 : 1;
  if (band.shape === 'line') line(context, from, to);
  else context.strokeRect(from.x, from.y, to.x - from.x, to.y - from.y);
}

function nodeRadius(role: Role, radius: number): number {
  if (role === 'source') return Math.max(5, radius);
  return role === 'junction' ? radius / 2 : radius;
}

function fillPixels(context: Context, { x, y }: Point, radius: number): void {
  const side = Math.max(1, Math.round(1.8 * radius));
  context.fillRect(Math.round(x - side / 2), Math.round(y - side / 2), side, side);
}

function fillNode(context: Context, role: Role, { x, y }: Point, radius: number): void {
  if (role === 'source' || role === 'seller' || radius < SMALLEST_DISC) {
    const half = 0.9 * radius;
    context.fillRect(x - half, y - half, 2 * half, 2 * half);
    return;
  }
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function drawNodes(
  context: Context,
  scene: Scene,
  visible: readonly number[],
  rough: boolean,
): void {
  const { graph, points, palette, lit, selection, hovered } = scene;
  const paint = (node: number, colour: string, more = 0) => {
    const role = graph.roles[node];
    context.fillStyle = colour;
    const radius = nodeRadius(role, scene.radius) + more;
    if (rough) fillPixels(context, points[node], radius);
    else fillNode(context, role, points[node], radius);
  };
  const ownColour = (node: number) => {
    const role = graph.roles[node];
    if (role === 'source') return palette.text;
    return scene.colours[node] ?? (isPlayer(role) ? palette.accent : palette.muted);
  };
  const isLit = (node: number) => lit.has(graph.names[node]);
  const isChosen = (node: number) => node === hovered || selection.nodes.has(graph.names[node]);
  const stands = (node: number) => lit.size === 0 || isLit(node) || !isPlayer(graph.roles[node]);
  const ring = Math.max(1.5, scene.radius / 3);

  if (scene.radius >= SMALLEST_DISC) {
    for (const node of visible) if (!stands(node)) paint(node, palette.surface);
  }
  context.globalAlpha = UNLIT;
  for (const node of visible) if (!stands(node)) paint(node, ownColour(node));
  context.globalAlpha = 1;
  for (const node of visible) if (isLit(node)) paint(node, palette.highlight, ring);
  for (const node of visible) if (stands(node)) paint(node, ownColour(node));
  for (const node of visible.filter(isChosen)) {
    const gap = isLit(node) ? ring + 1.5 : 2;
    paint(node, palette.accent, gap + (selection.nodes.has(graph.names[node]) ? 2.5 : 1));
    paint(node, palette.surface, gap);
    if (isLit(node)) paint(node, palette.highlight, ring);
    paint(node, ownColour(node));
  }
}
