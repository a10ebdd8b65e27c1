/**
 * The Shapley value on a tree, with or without junctions. Exact.
 *
 * Where edges are shared, each is split equally among the players beyond it: O(n) operations.
 * Source: N. Megiddo, Computational complexity of the game theory approach to cost allocation for a
 * tree (1978).
 *
 * Under `shortest-path` a group pays all edges plus, for each node, (degree - 2) times the distance
 * to the nearest member or the source. What members take off one such distance is an airport game,
 * and the value is additive: O(n^2 log n) operations.
 */
import { everyone } from '../../../game/group';
import { Fraction } from '../../../numbers/fraction';
import { lcm } from '../../../numbers/integers';
import type { Run } from '../../../run';
import { byCost, hang, shortestPaths } from '../graph';
import type { Network } from '../network';

/** Under `shortest-path` the shares of n players have about n / 2 digits; past this, sampling serves. */
const SHORTEST_PATH_NODES = 2000;

export function treeShapley(network: Network, run: Run): Fraction[] | null {
  if (network.routing !== 'shortest-path') return splitEdges(network, run);
  return network.nodes <= SHORTEST_PATH_NODES ? splitDistances(network, run) : null;
}

function splitEdges(network: Network, run: Run): Fraction[] {
  const { nodes, source, size, scale } = network;
  const { order, parent, uplink } = hang(network, source);
  const below = order.slice(1);
  const users = new Int32Array(nodes).fill(1, 0, size);
  for (const node of [...below].reverse()) users[parent[node]] += users[node];
  const shares = Array<Fraction>(nodes).fill(Fraction.ZERO);
  for (const node of below.filter((each) => users[each] > 0)) {
    run.check();
    const part = Fraction.of(uplink[node]!.cost, scale * BigInt(users[node]));
    shares[node] = shares[parent[node]].add(part);
  }
  return shares.slice(0, size);
}

function splitDistances({ around, source, size, scale }: Network, run: Run): Fraction[] {
  const players = everyone(size);
  const common = players.reduce((multiple, i) => lcm(multiple, BigInt(i + 1)), 1n);
  const oneOver = players.map((i) => common / BigInt(i + 1));
  const units = Array<bigint>(size).fill(0n);

  around.forEach(({ length: degree }, node) => {
    if (degree === 2) return;
    run.check();
    const { distance } = shortestPaths(around, [node]);
    const nearer = players
      .map((player) => ({ player, cost: distance[player] }))
      .filter(({ cost }) => cost < distance[source])
      .sort(byCost);
    let change = 0n;
    for (let k = nearer.length - 1; k >= 0; k--) {
      const step = (nearer[k + 1]?.cost ?? distance[source]) - nearer[k].cost;
      change -= BigInt(degree - 2) * step * oneOver[k];
      units[nearer[k].player] += change;
    }
  });
  return units.map((unit) => (run.check(), Fraction.of(unit, common * scale)));
}
