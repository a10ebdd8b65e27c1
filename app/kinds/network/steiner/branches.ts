/**
 * Steiner trees in one graph, again and again. Most of a utility network is branches without a loop,
 * where a terminal has only one way to go, so these are peeled off once and the search sees the rest.
 */
import type { Run } from '../../../run';
import { incidence, otherEnd, type Edge, type Graph } from '../graph';
import { steinerTree } from './steiner';

export type SteinerSolver<E> = (terminals: readonly number[], run?: Run) => E[];

/** The graph is connected, and the root is a terminal in every question. */
export function steinerSolver<E extends Edge>(graph: Graph<E>, root: number): SteinerSolver<E> {
  const uplinks = peel(graph, root);
  const kept = [...uplinks.keys()].filter((node) => !uplinks[node]);
  const numbers = new Map(kept.map((node, k) => [node, k]));
  const edges = graph.edges
    .filter(({ from, to }) => numbers.has(from) && numbers.has(to))
    .map((edge) => ({
      from: numbers.get(edge.from)!,
      to: numbers.get(edge.to)!,
      cost: edge.cost,
      edge,
    }));

  return (terminals, run) => {
    run?.check();
    const isReached = new Uint8Array(graph.nodes);
    const taken: E[] = [];
    const entrances: number[] = [];
    for (let node of terminals) {
      while (!isReached[node]) {
        isReached[node] = 1;
        const uplink = uplinks[node];
        if (uplink) {
          taken.push(uplink);
          node = otherEnd(uplink, node);
        } else {
          entrances.push(numbers.get(node)!);
        }
      }
    }
    const inner = steinerTree({ nodes: kept.length, edges }, entrances, run);
    return taken.concat(inner.map(({ edge }) => edge));
  };
}

/** Removes leaves other than the root until there are none. By node: the edge by which it hung. */
function peel<E extends Edge>(graph: Graph<E>, root: number): (E | undefined)[] {
  const around = incidence(graph);
  const degrees = around.map(({ length }) => length);
  const uplinks = Array<E | undefined>(graph.nodes).fill(undefined);
  const isLeaf = (node: number) => node !== root && degrees[node] === 1;
  const leaves = [...around.keys()].filter(isLeaf);
  for (const leaf of leaves) {
    const uplink = around[leaf].find((edge) => !uplinks[otherEnd(edge, leaf)])!;
    const parent = otherEnd(uplink, leaf);
    uplinks[leaf] = uplink;
    degrees[parent]--;
    if (isLeaf(parent)) leaves.push(parent);
  }
  return uplinks;
}
