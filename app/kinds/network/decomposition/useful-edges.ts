/** Drops the edges that no group needs, under `shared` or `own`: fewer loops, narrower regions. */
import type { Run } from '../../../run';
import { byCost, otherEnd, spanningForest, type Edge, type Graph } from '../graph';
import { Heap } from '../heap';
import type { Network } from '../network';
import { soloCosts } from '../routing';

/** The edges of `spanningForest(network)` always stay. */
export function usefulEdges(network: Network, run: Run): Graph {
  const { nodes, edges, routing, source } = network;
  const tree = new Set<Edge>(spanningForest(network));
  if (routing === 'own') {
    const solo = soloCosts(network);
    const isUseful = (edge: Edge) =>
      tree.has(edge) || [edge.from, edge.to].some((end) => end === source || edge.cost < solo[end]);
    return { nodes, edges: edges.filter(isUseful) };
  }

  const around = Array.from({ length: nodes }, (): Edge[] => []);
  const useful = [...edges].sort(byCost).filter((edge) => {
    run.check();
    if (!tree.has(edge) && hasDetour(around, edge)) return false;
    around[edge.from].push(edge);
    around[edge.to].push(edge);
    return true;
  });
  return { nodes, edges: useful };
}

/** Whether some path joins the ends of an edge at no more than its cost. */
function hasDetour(around: readonly Edge[][], { from, to, cost: budget }: Edge): boolean {
  const reached = new Set<number>();
  const queue = new Heap<{ node: number; cost: bigint }>((a, b) => a.cost < b.cost);
  queue.push({ node: from, cost: 0n });
  for (let next; (next = queue.pop());) {
    if (reached.has(next.node)) continue;
    reached.add(next.node);
    for (const edge of around[next.node]) {
      const step = { node: otherEnd(edge, next.node), cost: next.cost + edge.cost };
      if (step.cost > budget || reached.has(step.node)) continue;
      if (step.node === to) return true;
      queue.push(step);
    }
  }
  return false;
}
