/**
 * Where the nodes are. The file's positions come first. Nodes without one get a place that is only
 * shown: merely looking at a game does not change it, and the first edit on the map writes them all.
 */
import { computed, shallowRef, watch, type Ref } from 'vue';
import { EDGE_LENGTH, layOut } from '../../../app/charts/layout';
import type { NodePosition } from '../../../app/game/file';
import { runJob, useJob } from '../../jobs';
import { moveNodes } from './edits';
import { linksOf, type Graph, type GraphFile } from './graph';

/** This many nodes are laid out within a frame or two; more go to a worker. */
const QUICK_NODES = 150;
/** Up to this many buyers and sellers are clearest as two columns. */
const COLUMN_NODES = 30;

const jobInput = (file: GraphFile, { names }: Graph) => ({
  nodes: names,
  links: linksOf(file).map(({ from, to }) => ({ from, to })),
});

function inColumns({ names, roles }: Graph): NodePosition[] {
  const sides = (['buyer', 'seller'] as const).map((side) =>
    names.filter((_, node) => roles[node] === side),
  );
  const width = EDGE_LENGTH * Math.max(2, ...sides.map(({ length }) => length));
  return sides.flatMap((side, column) =>
    side.map((node, k) => ({ node, x: column * width, y: (side.length / 2 - k) * EDGE_LENGTH })),
  );
}

function quickLayout(file: GraphFile, graph: Graph): NodePosition[] | null {
  if (file.kind === 'assignment' && graph.names.length <= COLUMN_NODES) return inColumns(graph);
  return graph.names.length <= QUICK_NODES ? layOut(graph.names, linksOf(file)) : null;
}

/** A place for every node, whatever places they had. */
export const freshLayout = async (file: GraphFile, graph: Graph): Promise<NodePosition[]> =>
  quickLayout(file, graph) ?? runJob('layOutGraph', jobInput(file, graph));

export function usePlaces(file: Ref<GraphFile>, graph: Ref<Graph>) {
  /** By node. Null while a worker lays the graph out. */
  const places = shallowRef<readonly NodePosition[] | null>(null);
  const request = shallowRef<ReturnType<typeof jobInput> | null>(null);
  const job = useJob('layOutGraph', () => request.value);
  let shown: readonly NodePosition[] = [];

  function place(): void {
    const { names } = graph.value;
    const { positions } = file.value;
    const byName = new Map((positions?.length ? positions : shown).map((at) => [at.node, at]));
    const known = names.flatMap((name) => byName.get(name) ?? []);
    const mostlyNew = positions?.length ? known.length === 0 : known.length < 0.8 * names.length;
    if (known.length === names.length) places.value = known;
    else if (mostlyNew) places.value = quickLayout(file.value, graph.value);
    else places.value = layOut(names, linksOf(file.value), known);
    request.value = places.value ? null : jobInput(file.value, graph.value);
    if (places.value && !positions?.length) shown = places.value;
  }

  watch(graph, place, { immediate: true, flush: 'sync' });
  watch(job.result, (result) => {
    if (!result || job.input.value !== request.value) return;
    shown = result;
    places.value = result;
  });

  /** The file with every node where it is shown. */
  const pinned = computed(() => moveNodes(file.value, places.value ?? []));
  return { places, pinned, failure: job.error };
}
