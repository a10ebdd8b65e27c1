/** What each player adds to the cost when all join in a given order, in floats, for sampling. */
import type { Game } from '../../../game/game';
import type { Run } from '../../../run';
import { hang, otherEnd, shortestPaths } from '../graph';
import { amountOf, isTree, type Network } from '../network';

/** Up to this many players, the prices of all links are kept between orders. */
const KEPT_LINKS = 3000;

/** Undefined for `shared` routing on loops, where each step is a Steiner problem. */
export function networkMarginals(network: Network): Game['marginals'] {
  if (network.routing !== 'shared') return spanningMarginals(network);
  return isTree(network) ? pathMarginals(network) : undefined;
}

/** A newcomer pays the part of its path to the source that is not yet built: O(n) per order. */
function pathMarginals(network: Network): Game['marginals'] {
  const { nodes, source, size } = network;
  const { parent, uplink } = hang(network, source);
  const price = uplink.map((edge) => amountOf(network, edge?.cost ?? 0n).toNumber());
  return (order) => {
    const added = new Float64Array(size);
    const built = new Uint8Array(nodes).fill(1, source, source + 1);
    for (const player of order) {
      for (let node = player; !built[node]; node = parent[node]) {
        built[node] = 1;
        added[player] += price[node];
      }
    }
    return added;
  };
}

function spanningMarginals(network: Network): Game['marginals'] {
  const { size, source } = network;
  const kept: Float64Array[] = [];
  return (order, run: Run) => {
    const tree = new GrowingTree(size + 1, source);
    const added = new Float64Array(size);
    for (const player of order) {
      if (!kept[player]) run.check();
      const links = kept[player] ?? linkPrices(network, player);
      if (size <= KEPT_LINKS) kept[player] = links;
      added[player] = tree.add(player, links);
    }
    return added;
  };
}

/** The price of a direct link from a player to each other player and to the source. */
function linkPrices(network: Network, player: number): Float64Array {
  const { around, size, routing } = network;
  const price = (cost: bigint) => amountOf(network, cost).toNumber();
  if (routing === 'shortest-path') {
    return Float64Array.from(shortestPaths(around, [player]).distance.slice(0, size + 1), price);
  }
  const links = new Float64Array(size + 1).fill(Infinity);
  for (const edge of around[player]) links[otherEnd(edge, player)] = price(edge.cost);
  return links;
}

/**
 * A minimum spanning tree that takes one more node in O(n). The newcomer is linked to every node;
 * then, from the leaves inwards, each old edge closes one cycle, whose dearest edge goes.
 * Source: F. Chin and D. Houck, Algorithms for updating minimal spanning trees (1978).
 */
class GrowingTree {
  private readonly members: number[];
  private edges: Link[] = [];
  private readonly degree: Int32Array;
  /** The indices of a node's remaining edges, combined by exclusive or: a leaf's only edge. */
  private readonly incident: Int32Array;
  /** The dearest edge on the way from each node to the newcomer. */
  private readonly dearest: Link[] = [];
  private cost = 0;

  constructor(nodes: number, root: number) {
    this.members = [root];
    this.degree = new Int32Array(nodes);
    this.incident = new Int32Array(nodes);
  }

  /** Returns the rise in cost. */
  add(newcomer: number, links: Float64Array): number {
    const { members, edges, degree, incident, dearest } = this;
    for (const node of members) dearest[node] = { from: newcomer, to: node, price: links[node] };
    edges.forEach(({ from, to }, k) => {
      this.count(from, k, 1);
      this.count(to, k, 1);
    });

    const kept: Link[] = [];
    let last = members[0];
    for (let leaf of members) {
      for (; degree[leaf] === 1; leaf = last) {
        const k = incident[leaf];
        const edge = edges[k];
        last = edge.from === leaf ? edge.to : edge.from;
        this.count(leaf, k, -1);
        this.count(last, k, -1);
        const stays = edge.price < dearest[leaf].price ? edge : dearest[leaf];
        const rival = stays === edge ? dearest[leaf] : edge;
        kept.push(stays);
        if (rival.price < dearest[last].price) dearest[last] = rival;
      }
    }
    kept.push(dearest[last]);

    members.push(newcomer);
    this.edges = kept;
    const before = this.cost;
    this.cost = kept.reduce((sum, { price }) => sum + price, 0);
    return this.cost - before;
  }

  private count(node: number, edge: number, change: number): void {
    this.degree[node] += change;
    this.incident[node] ^= edge;
  }
}

interface Link {
  from: number;
  to: number;
  price: number;
}
