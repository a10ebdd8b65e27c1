/** Places for the nodes of a graph. As on a map, y grows upward. */
import { extent, mean, median, sum } from 'd3';
import type { NodePosition } from '../game/file';
import { stressLayout, type Adjacency } from './stress';

export interface Link {
  from: string;
  to: string;
}

/** About how long an edge is in an automatic layout. */
export const EDGE_LENGTH = 100;

type Point = [x: number, y: number];

/**
 * A position for every node, in the order given. Nodes that are `known` stay where they are, and
 * the others are put beside their neighbours. Edges to nodes that are not listed are ignored.
 */
export function layOut(
  nodes: readonly string[],
  edges: readonly Link[],
  known: readonly NodePosition[] = [],
): NodePosition[] {
  const neighbours = adjacency(nodes, edges);
  const given = new Map(known.map(({ node, x, y }): [string, Point] => [node, [x, y]]));
  const points = nodes.map((node) => given.get(node));
  const length = typicalLength(neighbours, points);
  growFromKnown(neighbours, points, length);
  packPieces(neighbours, points, length);
  return nodes.map((node, i) => ({ node, x: points[i]![0], y: points[i]![1] }));
}

function adjacency(nodes: readonly string[], edges: readonly Link[]): Adjacency {
  const index = new Map(nodes.map((node, i) => [node, i]));
  const neighbours = nodes.map(() => new Set<number>());
  for (const { from, to } of edges) {
    const [a, b] = [index.get(from), index.get(to)];
    if (a === undefined || b === undefined || a === b) continue;
    neighbours[a].add(b);
    neighbours[b].add(a);
  }
  return neighbours.map((around) => [...around]);
}

function typicalLength(neighbours: Adjacency, points: readonly (Point | undefined)[]): number {
  const lengths = neighbours.flatMap((around, node) =>
    around.map((other) => {
      const [a, b] = [points[node], points[other]];
      return a && b && Math.hypot(a[0] - b[0], a[1] - b[1]);
    }),
  );
  return median(lengths) || EDGE_LENGTH;
}

/** Successive multiples of this angle never point the same way. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

function growFromKnown(neighbours: Adjacency, points: (Point | undefined)[], length: number): void {
  const queue = [...points.keys()].filter((node) => points[node]);
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (points[next]) continue;
      const anchors = neighbours[next].flatMap((other) => (points[other] ? [points[other]] : []));
      const reach = length / anchors.length ** 2;
      points[next] = [
        mean(anchors, ([x]) => x)! + reach * Math.cos(next * GOLDEN_ANGLE),
        mean(anchors, ([, y]) => y)! + reach * Math.sin(next * GOLDEN_ANGLE),
      ];
      queue.push(next);
    }
  }
}

/** Draws each connected piece that has no place yet, and sets the pieces in rows, largest first. */
function packPieces(neighbours: Adjacency, points: (Point | undefined)[], length: number): void {
  const pieces = unplacedPieces(neighbours, points)
    .sort((a, b) => b.length - a.length)
    .map((members) => ({ members, ...drawPiece(neighbours, members) }));
  const area = sum(pieces, ({ width, height }) => (width + 1) * (height + 1));
  const rowWidth = Math.max(pieces[0]?.width ?? 0, Math.sqrt(1.5 * area));
  const [originX = 0] = extent(points, (point) => point?.[0]);
  const [originY = length] = extent(points, (point) => point?.[1]);
  let [left, top, bottom] = [0, 1, 1];
  for (const { members, places, width, height } of pieces) {
    if (left + width > rowWidth) [left, top] = [0, bottom + 1];
    members.forEach((node, i) => {
      const [x, y] = [left + places[i][0], top + places[i][1]];
      points[node] = [originX + tidy(x) * length, originY - tidy(y) * length];
    });
    left += width + 1;
    bottom = Math.max(bottom, top + height);
  }
}

/** Positions end up in game files, where a few binary places read better than fifty. */
const tidy = (value: number) => Math.round(value * 32) / 32;

function unplacedPieces(neighbours: Adjacency, points: readonly (Point | undefined)[]): number[][] {
  const seen = points.map(Boolean);
  const pieces: number[][] = [];
  for (let start = 0; start < seen.length; start++) {
    if (seen[start]) continue;
    const piece = new Set([start]);
    for (const node of piece) {
      seen[node] = true;
      for (const next of neighbours[node]) piece.add(next);
    }
    pieces.push([...piece]);
  }
  return pieces;
}

/** The piece lies along its longest axis, from (0, 0), with its first node in the left half. */
function drawPiece(neighbours: Adjacency, members: readonly number[]) {
  const local = new Map(members.map((node, i) => [node, i]));
  const { x, y } = stressLayout(members.map((node) => neighbours[node].map((n) => local.get(n)!)));
  const [midX, midY] = [mean(x)!, mean(y)!];
  const centred = members.map((_, i): Point => [x[i] - midX, y[i] - midY]);
  const twist = 2 * sum(centred, ([u, v]) => u * v);
  const stretch = sum(centred, ([u, v]) => u * u - v * v);
  const angle = Math.atan2(twist, stretch) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = centred.map(([u, v]): Point => [u * cos + v * sin, v * cos - u * sin]);
  const side = turned[0][0] > 0 ? -1 : 1;
  const [left = 0, right = 0] = extent(turned, ([u]) => side * u);
  const [top = 0, bottom = 0] = extent(turned, ([, v]) => v);
  const places = turned.map(([u, v]): Point => [side * u - left, v - top]);
  return { places, width: right - left, height: bottom - top };
}
