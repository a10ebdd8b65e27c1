/**
 * Where the nodes are. The file's positions come first. Nodes without one get a place that is only
 * shown: merely looking at a game does not change it, and the first edit on the map writes them all.
 */
import { computed, shallowRef, watch, type Ref } from 'vue';
import type { NodePosition } from '../../../app/game/file';
import { runJob, useJob } from '../../jobs';
import { moveNodes } from './edits';
import { linksOf, positionsOf, type Graph, type GraphFile } from './graph';
import { quickLayout } from './quick-layout';

const jobInput = (file: GraphFile, { names }: Graph, known: NodePosition[] = []) => ({
  nodes: names,
  links: linksOf(file).map(({ from, to }) => ({ from, to })),
  known,
});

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
    const stated = positionsOf(file.value);
    const byName = new Map((stated.length > 0 ? stated : shown).map((at) => [at.node, at]));
    const found = names.flatMap((name) => byName.get(name) ?? []);
    // A lone position says nothing of a shape, and a layout that is only shown is best redone
    // once the graph has outgrown it.
    const least = stated.length > 0 ? Math.min(2, names.length) : 0.8 * names.length;
    const known = found.length >= least ? found : [];
    places.value = quickLayout(file.value, graph.value, known);
    request.value = places.value ? null : jobInput(file.value, graph.value, known);
    if (places.value && stated.length === 0) shown = places.value;
  }

  watch(graph, place, { immediate: true, flush: 'sync' });
  watch(job.result, (result) => {
    if (!result || job.input.value !== request.value) return;
    shown = result;
    places.value = result;
  });

  /** The file with every node where it is shown. */
  const pinned = computed(() => moveNodes(file.value, places.value ?? []));
  return { places, pinned, layoutFailure: job.error };
}
