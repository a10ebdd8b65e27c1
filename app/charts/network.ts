import { extent, median } from 'd3';
import type { NodePosition } from '../game/file';
import type { Point } from './axes';
import { countText, Figure, pixel, type ChartOptions } from './figure';
import { layOut, type Link } from './layout';
import { shareColours } from './palette';
import { textWidth } from './text';

export interface NetworkMap {
  /** None for assignment and matching games. */
  source?: string;
  /** An edge that is `built` is drawn bold. */
  edges: readonly (Link & { built?: boolean })[];
  /** Nodes without one are laid out automatically. */
  positions?: readonly NodePosition[];
  /** Nodes without a share are junctions. */
  shares: readonly { player: string; value: number }[];
}

const MOST_LABELS = 60;
const LABEL_WIDTH = 130;
const MARGIN = 24;

/** The network with its players coloured by share. */
export function networkChart(data: NetworkMap, options: ChartOptions): SVGSVGElement {
  const { source, edges } = data;
  const shares = new Map(data.shares.map(({ player, value }) => [player, value]));
  const ends = edges.flatMap(({ from, to }) => [from, to]);
  const nodes = [
    ...new Set([...(source === undefined ? [] : [source]), ...ends, ...shares.keys()]),
  ];
  const caption = `${countText(shares.size, options)} players, coloured by share.`;
  const figure = new Figure(options, 'The network', caption);
  const { text, muted, neutral, surface } = figure.palette;
  const colour = shareColours(shares.values(), options.theme);
  const [least = 0, most = 0] = extent(shares.values());
  figure.colourKey('Share', [least, most], colour);
  const anyBuilt = edges.some(({ built }) => built);
  figure.legend([
    ...(source === undefined ? [] : [figure.swatchEntry('Source', text)]),
    ...(anyBuilt ? [figure.lineEntry('Cheapest network', muted)] : []),
    ...(edges.every(({ built }) => built)
      ? []
      : [figure.lineEntry(anyBuilt ? 'Other links' : 'Links', anyBuilt ? neutral : muted)]),
  ]);

  const places = fit(figure, layOut(nodes, edges, data.positions));
  const at = (node: string) => places.get(node)!;
  const length = ({ from, to }: Link) =>
    Math.hypot(at(from)[0] - at(to)[0], at(from)[1] - at(to)[1]);
  const radius = Math.min(8, Math.max(1.6, (median(edges, length) ?? Infinity) / 3.5));
  for (const bold of [false, true]) {
    const d = edges
      .filter(({ built = false }) => built === bold)
      .map(({ from, to }) => `M${at(from).map(pixel)}L${at(to).map(pixel)}`)
      .join('');
    const stroke = bold || !anyBuilt ? muted : neutral;
    const width = bold ? pixel(Math.max(1, radius / 3)) : 1;
    if (d) figure.add('path', { d, stroke, 'stroke-width': width, fill: 'none' });
  }
  const format = figure.format([least, most], 6);
  for (const [node, [cx, cy]] of places) {
    const share = shares.get(node);
    if (share !== undefined) {
      const style = { fill: colour(share), stroke: surface, 'stroke-width': pixel(radius / 8) };
      figure.add('circle', { cx, cy, r: radius, ...style }, `${node}: ${format(share)}`);
    } else if (node !== source)
      figure.add('circle', { cx, cy, r: radius / 2.5, fill: muted }, node);
  }
  if (source !== undefined) {
    const [[x, y], half] = [at(source), Math.max(4.5, radius)];
    const box = { x: x - half, y: y - half, width: 2 * half, height: 2 * half, rx: 2 };
    figure.add('rect', { ...box, fill: text, stroke: surface }, source);
  }
  const named = nodes.filter((node) => node === source || shares.has(node));
  if (nodes.length <= MOST_LABELS) drawLabels(figure, named, places, radius);
  return figure.finish();
}

/** Keeps the proportions of the map, with north up. */
function fit(figure: Figure, positions: readonly NodePosition[]): Map<string, Point> {
  const [west = 0, east = 0] = extent(positions, ({ x }) => x);
  const [south = 0, north = 0] = extent(positions, ({ y }) => y);
  const width = figure.right - figure.left - 2 * MARGIN;
  const height = width * (positions.length > MOST_LABELS ? 0.95 : 0.6);
  const largest = Math.min(width / (east - west), height / (north - south));
  const scale = Number.isFinite(largest) ? largest : 0;
  const [middle, top] = [figure.options.width / 2, figure.top + MARGIN];
  figure.top = top + scale * (north - south) + MARGIN;
  return new Map(
    positions.map(({ node, x, y }) => [
      node,
      [middle + scale * (x - (west + east) / 2), top + scale * (north - y)],
    ]),
  );
}

/** Each name goes below, above or beside its node, wherever it covers no node and no other name. */
function drawLabels(figure: Figure, nodes: string[], places: Map<string, Point>, radius: number) {
  const taken = [...places.values()].map(([x, y]) => ({ x, y, across: radius, up: radius }));
  for (const node of nodes) {
    const [x, y] = places.get(node)!;
    const [across, up] = [Math.min(textWidth(node), LABEL_WIDTH) / 2 + 1, 7];
    const inside = Math.max(figure.left + across, Math.min(figure.right - across, x));
    const spot = [
      { x: inside, y: y + radius + up + 2 },
      { x: inside, y: y - radius - up - 2 },
      { x: x + radius + across + 3, y },
      { x: x - radius - across - 3, y },
    ].find(
      (at) =>
        at.x - across >= 0 &&
        at.x + across <= figure.options.width &&
        taken.every(
          (box) =>
            Math.abs(box.x - at.x) >= box.across + across || Math.abs(box.y - at.y) >= box.up + up,
        ),
    );
    if (!spot) continue;
    taken.push({ ...spot, across, up });
    const halo = { stroke: figure.palette.surface, 'stroke-width': 3, 'paint-order': 'stroke' };
    figure.text(node, spot.x, spot.y, { 'text-anchor': 'middle', ...halo }, LABEL_WIDTH);
  }
}
