/**
 * The circuit over those groups whose outsiders form one connected piece of the cheapest tree, a gap.
 * Without junctions no other group has a say in the nucleolus (Granot and Huberman 1984).
 *
 * Such a group keeps every tree edge between its members and only has to reconnect what hangs below
 * the gap. So a region knows much about the rest of the graph: which sets of its boundary nodes can
 * lie in one gap, and which others the tree joins anyway. That leaves a small part of all states.
 */
import type { CircuitBuilder } from '../circuit/circuit';
import { hang, spanningForest, type Edge } from '../graph';
import type { Network } from '../network';
import type { SideWire } from '../spanning/challenger';
import { Ancestry } from './ancestry';
import { edgeOptions, type Option, type Program } from './compile';
import type { Lookahead } from './join';
import { bottomUp, type Region } from './regions';

export class GapProgram implements Program {
  readonly source: number;
  /** The wires that say a tree edge between players has only its upper, or only its lower end used. */
  readonly sides: SideWire[] = [];
  private readonly ancestry: Ancestry;
  private readonly plainOptions: Program['edge'];
  /** Where each region's stretch of `bottomUp` begins and ends, and where each edge stands in it. */
  private readonly stretches = new Map<Region, [number, number]>();
  private readonly places = new Map<Edge, number>();

  constructor(
    network: Network,
    whole: Region,
    private readonly builder: CircuitBuilder,
  ) {
    const { nodes, source } = network;
    this.source = source;
    this.ancestry = new Ancestry(hang({ nodes, edges: spanningForest(network) }, source));
    this.plainOptions = edgeOptions(network, source, builder.zero, ({ cost }) =>
      builder.constant(cost),
    );
    bottomUp(whole).forEach((region, k) => {
      const begin = 'halves' in region ? this.stretches.get(region.halves[0])![0] : k;
      this.stretches.set(region, [begin, k]);
      if ('edge' in region) this.places.set(region.edge, k);
    });
  }

  node(node: number): Option[] {
    return [
      { used: [false], wire: this.builder.zero },
      { used: [true], wire: node },
    ];
  }

  /** A gap begins where a tree edge has only its upper end used. */
  edge(edge: Edge): Option[] {
    const { uplink, parent } = this.ancestry.tree;
    const child = [edge.from, edge.to].find((end) => uplink[end] === edge);
    return this.plainOptions(edge).map((option) => {
      const [from, to] = option.used;
      if (child === undefined || from === to) return option;
      const gap = child === edge.from ? to : from;
      if (parent[child] === this.source) return { ...option, gap };
      const wire = this.builder.constant(0n);
      this.sides.push({ edge: child, wire });
      return { ...option, gap, wire };
    });
  }

  lookahead(region: Region): Lookahead {
    const { boundary } = region;
    const [begin, end] = this.stretches.get(region)!;
    const outer = new Map<number, { upper: number; lowers: number }>();
    this.ancestry.strands(boundary).forEach(({ upper, strand }, k) => {
      const place = this.places.get(this.ancestry.tree.uplink[boundary[k]]!)!;
      if (place >= begin && place <= end) return;
      outer.set(strand, { upper, lowers: (outer.get(strand)?.lowers ?? 0) | (1 << k) });
    });

    return (used, gap) => {
      const fed = [...outer.values()].filter(({ upper }) => upper < 0 || (used >> upper) & 1);
      const whole = fed.filter(({ lowers }) => (used & lowers) === lowers);
      const gaps = Number(gap) + fed.length - whole.length;
      if (gaps > 1) return null;
      // Until the gap is found, it may yet cut any strand.
      return earliestJoined(boundary.length, gaps === 1 ? whole : []);
    };
  }
}

/** For each position the first one that these strands join it to, where -1 is the source. */
function earliestJoined(count: number, strands: readonly { upper: number; lowers: number }[]) {
  const first = Array.from({ length: count }, (_, k) => k);
  for (const { upper, lowers } of strands) {
    const names = [upper < 0 ? -1 : first[upper], ...first.filter((_, k) => (lowers >> k) & 1)];
    const least = Math.min(...names);
    first.forEach((name, k) => names.includes(name) && (first[k] = least));
  }
  return first;
}
