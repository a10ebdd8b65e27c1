import { EDGE_LENGTH, layOut } from '../../../app/charts/layout';
import type { NodePosition } from '../../../app/game/file';
import { linksOf, type Graph, type GraphFile } from './graph';

/** This many nodes are laid out within a frame or two; more go to a worker. */
const QUICK_NODES = 150;
/** Up to this many buyers and sellers are clearest as two columns. */
const COLUMN_NODES = 30;

function inColumns({ names, roles }: Graph): NodePosition[] {
  const buyers = roles.filter((role) => role === 'buyer').length;
  const counts = [buyers, names.length - buyers];
  const width = EDGE_LENGTH * Math.max(2, ...counts);
  const nextY = counts.map((count) => (count * EDGE_LENGTH) / 2);
  return names.map((node, k) => {
    const column = roles[k] === 'buyer' ? 0 : 1;
    return { node, x: column * width, y: (nextY[column] -= EDGE_LENGTH) };
  });
}

/** A place for each node in turn, keeping those `known`; null where that needs a worker. */
export function quickLayout(file: GraphFile, graph: Graph, known: NodePosition[] = []) {
  const missing = graph.names.length - known.length;
  if (missing === 0) return known;
  if (file.kind === 'assignment' && known.length === 0 && missing <= COLUMN_NODES) {
    return inColumns(graph);
  }
  return missing <= QUICK_NODES ? layOut(graph.names, linksOf(file), known) : null;
}
