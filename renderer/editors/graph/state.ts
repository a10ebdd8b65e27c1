/** The graph that is being edited, the tool in hand, and what is selected and lit. */
import { computed, ref, shallowRef, watch } from 'vue';
import { file as documentFile } from '../../store/document';
import { highlightedGroup, selectedPlayer } from '../../store/ui';
import { cellText } from '../amounts';
import type { Selection } from './edits';
import {
  graphOf,
  isPlayer,
  isSameDrawing,
  linksOf,
  termsOf,
  type GraphFile,
  type Role,
} from './graph';
import { usePlaces } from './places';

export type BoardState = ReturnType<typeof useBoardState>;

export function useBoardState(initial: GraphFile) {
  // Straight from the document, since one gesture may make two edits before the next render.
  const file = computed<GraphFile>((last = initial) =>
    documentFile.value.kind === initial.kind ? (documentFile.value as GraphFile) : last,
  );
  const terms = termsOf(initial);
  const drawn = computed<GraphFile>((last) =>
    last && isSameDrawing(last, file.value) ? last : file.value,
  );
  const graph = computed(() => graphOf(drawn.value));
  const roleOf = (name: string): Role | undefined =>
    graph.value.roles[graph.value.indexOf.get(name) ?? -1];
  const amountOf = (link: number) => cellText(linksOf(file.value)[link][terms.amount]);

  const tool = ref<'draw' | 'select'>(linksOf(initial).length === 0 ? 'draw' : 'select');
  const newRole = ref<Role>(initial.kind === 'assignment' ? 'buyer' : 'player');
  const selection = shallowRef<Selection>({ nodes: new Set(), links: new Set() });
  /** The group that the results point at, until the user clears the map. */
  const showsGroup = ref(true);
  const lit = computed(() => new Set(showsGroup.value ? highlightedGroup.value : null));

  function select(nodes: Iterable<string>, links: Iterable<number> = []): void {
    selection.value = { nodes: new Set(nodes), links: new Set(links) };
  }

  function selectNothing(): void {
    select([]);
    showsGroup.value = false;
  }

  /** Selects one node, and has the results follow if it is a player. */
  function pick(name: string): void {
    select([name]);
    showsGroup.value = isPlayer(roleOf(name)!);
    if (showsGroup.value) selectedPlayer.value = name;
  }

  watch(highlightedGroup, () => (showsGroup.value = true));
  watch(selectedPlayer, (name) => {
    if (name !== null && roleOf(name) && !selection.value.nodes.has(name)) select([name]);
  });
  // Links are known by their rows, and those shift when a row comes or goes.
  watch(
    graph,
    (now, before) => {
      const { nodes, links } = selection.value;
      const present = [...nodes].filter((name) => now.indexOf.has(name));
      select(present, now.ends.length === before.ends.length ? links : []);
    },
    { flush: 'sync' },
  );

  return {
    file,
    terms,
    graph,
    ...usePlaces(file, graph),
    roleOf,
    amountOf,
    tool,
    newRole,
    selection,
    lit,
    select,
    selectNothing,
    pick,
  };
}
