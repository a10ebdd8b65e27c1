/**
 * `shortest-path` routing on a tree, with or without junctions, as a circuit.
 *
 * Cut the tree into connected cells, each with one centre: a member or the source. Linking the centres
 * of neighbouring cells spans the group, and giving each node its nearest centre makes that a minimum
 * spanning tree (Mehlhorn 1988). So the state of a subtree is only the centre of its top's cell, and
 * that is the source or a player no farther from the top than the source is.
 * Cost: O(n^2) gates for n nodes.
 */
import { LimitError } from '../../../errors';
import type { Run } from '../../../run';
import { CircuitBuilder, type Circuit, type Wire } from '../circuit/circuit';
import { hang, otherEnd, type RootedTree } from '../graph';
import type { Network } from '../network';
import type { SideWire } from '../spanning/challenger';

/** The best that a subtree can do, by the centre of its top's cell. */
interface Subtree {
  top: number;
  /** Centres within the subtree. */
  within: Map<number, Wire>;
  /** From the top to each possible centre. */
  distance: ReadonlyMap<number, bigint>;
  /** Centres elsewhere. A leaf needs none, since it adds nothing to such a cell. */
  beyond?: Map<number, Wire>;
}

/** The best that a subtree can do, by the centre of the cell of the node above it. */
interface Offer {
  within: Map<number, Wire>;
  beyond(centre: number): Wire;
}

/** `sides` has the two sides of each edge between players. */
export function treeCircuit(network: Network, run: Run): { circuit: Circuit; sides: SideWire[] } {
  try {
    const compiler = new Compiler(network, run);
    return { circuit: compiler.compile(), sides: compiler.sides };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new LimitError(
      `A tree of ${network.nodes} nodes is too large for the shortest-path search, which grows with the square of that number. Routing "shared" has no such limit.`,
    );
  }
}

/** An undefined wire stands for a choice that does not exist. */
class Compiler {
  readonly sides: SideWire[] = [];
  private readonly builder: CircuitBuilder;
  private readonly tree: RootedTree;
  private readonly constants = new Map<bigint, Wire>();

  constructor(
    private readonly network: Network,
    private readonly run: Run,
  ) {
    this.builder = new CircuitBuilder(network.size, network.scale);
    this.tree = hang(network, network.source);
  }

  compile(): Circuit {
    const { network, builder } = this;
    const { source } = network;
    const { order, parent, uplink } = this.tree;
    const depth = Array<bigint>(network.nodes).fill(0n);
    for (const node of order.slice(1)) depth[node] = depth[parent[node]] + uplink[node]!.cost;
    const waiting = depth.map((): Subtree[] => []);
    for (const node of order.slice(1).reverse()) {
      waiting[parent[node]].push(this.subtree(node, depth[node], waiting[node].splice(0)));
    }
    return builder.finish(
      builder.min(this.subtree(source, 0n, waiting[source]).within.get(source)!),
    );
  }

  private subtree(top: number, depth: bigint, children: readonly Subtree[]): Subtree {
    const { size, source } = this.network;
    if (children.length === 0) {
      return {
        top,
        within: new Map(top < size ? [[top, top]] : []),
        distance: new Map([[top, 0n]]),
      };
    }
    const distance = this.distancesUpTo(depth, top);
    const offers = children.map((child) => this.offer(child, distance));
    const [within, beyond] = [new Map<number, Wire>(), new Map<number, Wire>()];
    this.run.check();
    for (const centre of distance.keys()) {
      if (centre > source) continue;
      const wire = offers.reduce(
        (sum, offer) => this.plus(sum, offer.within.get(centre) ?? offer.beyond(centre)),
        centre === top && top < size ? top : this.builder.zero,
      );
      const isWithin = centre === top || offers.some((offer) => offer.within.has(centre));
      (isWithin ? within : beyond).set(centre, wire);
    }
    return { top, within, distance, beyond };
  }

  /** A subtree either joins the cell above it, or keeps a cell of its own and links the two centres. */
  private offer({ top, within, distance, beyond }: Subtree, fromAbove: Subtree['distance']): Offer {
    const { size } = this.network;
    const [above, uplink] = [this.tree.parent[top], this.tree.uplink[top]!];
    const side = (wire: Wire | undefined) =>
      top < size && above < size ? this.side(top, wire) : wire;
    const joined = (centre: number) => (beyond ? beyond.get(centre) : this.builder.zero);
    const linked = (centre: number, wire: Wire | undefined) =>
      wire === undefined
        ? wire
        : this.dearer(wire, fromAbove.get(centre) ?? distance.get(centre)! + uplink.cost);

    const asMember = within.get(top);
    const asOutsider = this.least(
      [...within].map(([centre, wire]) => (centre === top ? undefined : linked(centre, wire))),
    );
    const underMember = this.least([
      linked(top, asMember),
      side(this.least([asOutsider, joined(above)])),
    ]);
    const memberUnderOutsider = side(asMember);
    if (memberUnderOutsider !== undefined) within.set(top, memberUnderOutsider);
    const apart = this.least([linked(top, memberUnderOutsider), asOutsider]);
    return {
      within,
      beyond: (centre) =>
        (centre === above ? underMember : this.least([joined(centre), linked(centre, apart)]))!,
    };
  }

  /** The nodes that lie within the radius of one node. */
  private distancesUpTo(radius: bigint, from: number): Map<number, bigint> {
    const distance = new Map([[from, 0n]]);
    for (const [node, reached] of distance) {
      for (const edge of this.network.around[node]) {
        const [next, onward] = [otherEnd(edge, node), reached + edge.cost];
        if (onward <= radius && !distance.has(next)) distance.set(next, onward);
      }
    }
    return distance;
  }

  /** A copy of the wire, for the groups on one side of the edge alone to pass through. */
  private side(edge: number, original: Wire | undefined): Wire | undefined {
    if (original === undefined) return undefined;
    const wire = this.builder.min(original);
    this.sides.push({ edge, wire });
    return wire;
  }

  private dearer(wire: Wire, cost: bigint): Wire {
    if (!this.constants.has(cost)) this.constants.set(cost, this.builder.constant(cost));
    return this.plus(wire, this.constants.get(cost)!);
  }

  private plus(left: Wire, right: Wire): Wire {
    const { builder } = this;
    return left === builder.zero ? right : right === builder.zero ? left : builder.sum(left, right);
  }

  private least(options: readonly (Wire | undefined)[]): Wire | undefined {
    const present = options.filter((wire) => wire !== undefined);
    if (present.length < 2) return present[0];
    const target = this.builder.wire();
    for (const wire of present) this.builder.gate(target, wire, this.builder.zero);
    return target;
  }
}
