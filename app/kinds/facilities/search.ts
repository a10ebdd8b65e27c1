/**
 * The search of a facilities game whose curves are made of straight pieces: a minimum cut.
 *
 * A fixed cost, and each bend of a curve, is the lesser of a cap and a sum over the group's members.
 * It becomes a node: a cut either takes the node in and pays the cap, or pays for the arcs that lead
 * to it from the members. A player's supply is its share less the straight part of its costs.
 * Cost: one maximum flow per set of shares, and a few more paths per question. Exact.
 */
import { commonUnits, Fraction } from '../../numbers/fraction';
import { abs, lcm } from '../../numbers/integers';
import type { Run } from '../../run';
import { convexSearch, type ConvexSearch, type Minimiser } from '../convex/search';
import type { Plants } from './costs';
import { Arcs, Flow } from './min-cut';

/** Players are the first nodes. All amounts are in units of 1 / `scale`. */
interface CutNetwork {
  arcs: Arcs;
  capacities: bigint[];
  /** What it costs to take each node in. */
  prices: bigint[];
  scale: bigint;
}

export function cutSearch(plants: Plants, run: Run): ConvexSearch {
  const network = networkOf(plants);
  return convexSearch((shares) => minimiserAt(network, shares, run));
}

function networkOf({ demands, facilities }: Plants): CutNetwork {
  const straight = demands.map(() => Fraction.ZERO);
  const terms = facilities.flatMap(({ users, fixed, slope, bends }) => {
    for (const i of users) straight[i] = straight[i].add(slope.mul(demands[i]));
    return [
      { users, cap: fixed, parts: users.map(() => fixed) },
      ...bends.map(({ at, drop }) => ({
        users,
        cap: drop.mul(at),
        parts: users.map((i) => drop.mul(demands[i])),
      })),
    ].filter(({ cap }) => cap.sign > 0);
  });

  const nodes = demands.length + terms.length;
  const arcs = new Arcs(nodes);
  terms.forEach(({ users }, k) => users.forEach((i) => arcs.add(i, demands.length + k)));
  const { units, scale } = commonUnits([
    ...straight,
    ...terms.map(({ cap }) => cap),
    ...terms.flatMap(({ parts }) => parts.flatMap((part) => [part, Fraction.ZERO])),
  ]);
  return { arcs, prices: units.slice(0, nodes), capacities: units.slice(nodes), scale };
}

function minimiserAt(network: CutNetwork, shares: readonly Fraction[], run: Run): Minimiser {
  const paid = commonUnits(shares);
  const scale = lcm(paid.scale, network.scale);
  const [shareFactor, costFactor] = [scale / paid.scale, scale / network.scale];
  const room = network.capacities.map((capacity) => capacity * costFactor);
  const supply = network.prices.map(
    (price, node) => (paid.units[node] ?? 0n) * shareFactor - price * costFactor,
  );
  const decisive = [...room, ...supply].reduce((sum, amount) => sum + abs(amount), 1n);
  const first = new Flow(network.arcs, room, supply);
  first.saturate(run);

  return (inside, outside) => {
    const flow = first.copy();
    for (const player of inside) flow.supply[player] += decisive;
    for (const player of outside) flow.supply[player] -= decisive;
    const { nodes, excess } = flow.saturate(run);
    return {
      group: nodes.filter((node) => node < shares.length).sort((a, b) => a - b),
      margin: Fraction.of(decisive * BigInt(inside.length) - excess, scale),
    };
  };
}
