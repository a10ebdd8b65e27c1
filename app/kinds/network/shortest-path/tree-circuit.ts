/**
 * `shortest-path` routing on a tree, with or without junctions, as a circuit.
 *
 * Cut the tree into connected cells, each with one centre: a member or the source. Linking the centres
 * of neighbouring cells spans the group, and giving each node its nearest centre makes that a minimum
 * spanning tree (Mehlhorn 1988). So the state of a subtree is only the centre of its top's cell, and
 * that is the source or a player no farther from the top than the source is.
 * Cost: O(n^2) gates for n nodes.
 */
import type { Run } from '../../../run';
import { CircuitBuilder, type Circuit, type Wire } from '../circuit/circuit';
import { hang, shortestPaths } from '../graph';
import type { Network } from '../network';
import type { SideWire } from '../spanning/challenger';

/** The best that a subtree can do, by the centre of its top's cell. */
interface Subtree {
  top: number;
  /** Centres within the subtree. */
  within: Map<number, Wire>;
  /** Centres elsewhere. A leaf has no entries, since it adds nothing to such a cell. */
  beyond?: Map<number, Wire>;
}

/** What a subtree offers to the node above it, by the centre of that node's cell. */
interface Offer {
  within: Map<number, Wire>;
  beyond(centre: number): Wire;
}

export function treeCircuit(network: Network, run: Run): { circuit: Circuit; sides: SideWire[] } {
  const { size, source, scale, around, nodes } = network;
  const { order, parent } = hang(network, source);
  const builder = new CircuitBuilder(size, scale);
  const constants = new Map([[0n, builder.zero]]);
  const constant = (cost: bigint) =>
    constants.get(cost) ?? constants.set(cost, builder.constant(cost)).get(cost)!;
  const plus = (a: Wire, b: Wire) =>
    a === builder.zero ? b : b === builder.zero ? a : builder.sum(a, b);
  const least = (options: (Wire | undefined)[]): Wire | undefined => {
    const present = options.filter((wire) => wire !== undefined);
    return present.length > 1 ? builder.min(...present) : present[0];
  };
  const sides: SideWire[] = [];

  /** `distance` is from the node above. */
  function offerOf({ top, within, beyond }: Subtree, distance: readonly bigint[]): Offer {
    const above = parent[top];
    const side = (wire: Wire | undefined) => {
      if (wire === undefined || top >= size || above >= size) return wire;
      sides.push({ edge: top, wire: builder.min(wire) });
      return sides[sides.length - 1].wire;
    };
    const linked = (centre: number, wire?: Wire) =>
      wire === undefined ? wire : plus(wire, constant(distance[centre]));
    const joined = (centre: number) => (beyond ? beyond.get(centre) : builder.zero);

    const asMember = within.get(top);
    const asOutsider = least(
      [...within].map(([centre, wire]) => (centre === top ? undefined : linked(centre, wire))),
    );
    const belowMember = least([linked(top, asMember), side(least([asOutsider, joined(above)]))]);
    const belowOutsider = side(asMember);
    if (belowOutsider !== undefined) within.set(top, belowOutsider);
    const apart = least([linked(top, belowOutsider), asOutsider]);
    return {
      within,
      beyond: (centre) =>
        (centre === above ? belowMember : least([joined(centre), linked(centre, apart)]))!,
    };
  }

  const children = Array.from({ length: nodes }, (): Subtree[] => []);
  function subtreeAt(top: number): Subtree {
    const below = children[top].splice(0);
    if (below.length === 0) return { top, within: new Map(top < size ? [[top, top]] : []) };
    const { distance } = shortestPaths(around, [top]);
    const offers = below.map((child) => offerOf(child, distance));
    const [within, beyond] = [new Map<number, Wire>(), new Map<number, Wire>()];
    for (let centre = 0; centre <= source; centre++) {
      if (distance[centre] > distance[source]) continue;
      run.check();
      const wire = offers.reduce(
        (sum, offer) => plus(sum, offer.within.get(centre) ?? offer.beyond(centre)),
        centre === top && top < size ? top : builder.zero,
      );
      const isWithin = centre === top || offers.some((offer) => offer.within.has(centre));
      (isWithin ? within : beyond).set(centre, wire);
    }
    return { top, within, beyond };
  }

  for (const node of order.slice(1).reverse()) children[parent[node]].push(subtreeAt(node));
  return { circuit: builder.finish(builder.min(subtreeAt(source).within.get(source)!)), sides };
}
