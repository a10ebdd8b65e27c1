/** The state of the graph editor, and the edits that its map, toolbar and keys have in common. */
import { computed, ref, shallowRef, watch, type Ref } from 'vue';
import { outdated, solution } from '../../store/solution';
import { activeView, highlightedGroup, selectedPlayer } from '../../store/ui';
import { cellText, readTypedAmounts } from '../amounts';
import { applyEdit, tryEdit } from '../apply';
import { rename } from '../players/edits';
import { edit, file as documentFile } from '../../store/document';
import * as edits from './edits';
import type { Selection } from './edits';
import { graphOf, isPlayer, linkBetween, linksOf, termsOf } from './graph';
import type { GraphFile, Role } from './graph';
import { freshLayout, usePlaces } from './places';
import type { Point } from './view';

/** A node's name or a link's amount, being typed on the map. */
export interface Entry {
  target: { node: string } | { link: number };
  text: string;
  /** The text was there before, and typing replaces it. */
  preselected: boolean;
  refusal?: string;
}

export type Board = ReturnType<typeof useBoard>;

/** Below this many nodes there is more to draw than to look at. */
const NODES_TO_LOOK_AT = 2;

export function useBoard(initial: GraphFile) {
  // Straight from the document, since one gesture may make two edits before the next render.
  const file: Ref<GraphFile> = computed((last) =>
    documentFile.value.kind === initial.kind
      ? (documentFile.value as GraphFile)
      : (last ?? initial),
  );
  const terms = termsOf(initial);
  const graph = computed(() => graphOf(file.value));
  const { places, pinned, failure } = usePlaces(file, graph);
  const tool = ref<'draw' | 'select'>(
    graph.value.names.length < NODES_TO_LOOK_AT ? 'draw' : 'select',
  );
  const newRole = ref<Role>(initial.kind === 'assignment' ? 'buyer' : 'player');
  const selection = shallowRef<Selection>({ nodes: new Set(), links: new Set() });
  const entry = shallowRef<Entry | null>(null);
  const roleOf = (name: string): Role | undefined =>
    graph.value.roles[graph.value.indexOf.get(name) ?? -1];
  const amountOf = (link: number) => cellText(linksOf(file.value)[link][terms.amount]);

  function select(nodes: Iterable<string>, links: Iterable<number> = []): void {
    selection.value = { nodes: new Set(nodes), links: new Set(links) };
  }

  /** Selects one node, and has the results follow if it is a player. */
  function pick(name: string): void {
    select([name]);
    if (isPlayer(roleOf(name)!)) selectedPlayer.value = name;
  }

  /** Picks a node, and turns from the shares to the view that lights the group limiting its own. */
  function explain(name: string): void {
    pick(name);
    const hasShare = isPlayer(roleOf(name)!) && solution.value && !outdated.value;
    if (hasShare && activeView.value === 'shares') activeView.value = 'why';
  }

  function selectNothing(): void {
    select([]);
    highlightedGroup.value = null;
  }

  // Links are known by their rows, and those shift when a row comes or goes.
  watch(
    graph,
    (now, before) => {
      const { nodes, links } = selection.value;
      const sameRows = now.ends.length === before.ends.length;
      select(
        [...nodes].filter((name) => now.indexOf.has(name)),
        sameRows ? links : [],
      );
      entry.value = null;
    },
    { flush: 'sync' },
  );
  watch(selectedPlayer, (name) => {
    if (name !== null && roleOf(name) && !selection.value.nodes.has(name)) select([name]);
  });

  /** Opens the one selected node or link for typing; `typed` replaces its text. */
  function beginEntry(typed?: string): void {
    const { nodes, links } = selection.value;
    if (nodes.size + links.size !== 1) return;
    const [[node], [link]] = [nodes, links];
    if (node === undefined && !graph.value.ends[link]) return;
    const [target, text] = node === undefined ? [{ link }, amountOf(link)] : [{ node }, node];
    entry.value = { target, text: typed ?? text, preselected: typed === undefined };
  }

  /** False when the text was refused, and is still on the map. */
  function commitEntry(): boolean {
    if (!entry.value) return true;
    const open = entry.value;
    const { target } = open;
    const text = open.text.trim();
    let refusal: string | undefined;
    if ('link' in target && text !== amountOf(target.link)) {
      const [amount] = readTypedAmounts([text]);
      edit(`Edit ${terms.amount}`, edits.setAmount(file.value, target.link, amount));
    } else if ('node' in target && text !== target.node) {
      refusal = tryEdit('Rename', () => rename(pinned.value, new Map([[target.node, text]])));
      if (refusal === undefined) select([text]);
    }
    entry.value = refusal === undefined ? null : { ...open, refusal };
    return refusal === undefined;
  }

  /** Selects the links of a chain, and asks for the amount if there is just one. */
  function openLinks(names: readonly string[]): void {
    const links = names.slice(1).map((to, k) => linkBetween(file.value, names[k], to));
    select([], links);
    beginEntry();
  }

  /** With `from`, the new node is joined to that one. */
  function addNode(at: Point, from?: string): void {
    const partner = from === undefined ? undefined : roleOf(from);
    const role = partner === 'buyer' ? 'seller' : partner === 'seller' ? 'buyer' : newRole.value;
    const { file: next, name } = edits.addNode(pinned.value, role, at);
    edit(`Add ${terms.node}`, from === undefined ? next : edits.join(next, [from, name]));
    if (from === undefined) select([name]);
    else openLinks([from, name]);
  }

  function join(names: readonly string[]): void {
    const isNew = names.slice(1).some((to, k) => linkBetween(file.value, names[k], to) < 0);
    if (!isNew || applyEdit(`Add ${terms.link}`, () => edits.join(pinned.value, names))) {
      openLinks(names);
    }
  }

  /** Moves the selected nodes; `merge` makes one undo step of several moves. */
  function moveBy(to: (from: Point) => Point, merge?: string): void {
    const moved = places.value!.filter(({ node }) => selection.value.nodes.has(node));
    const positions = moved.map(({ node, x, y }) => ({ node, ...to({ x, y }) }));
    if (moved.length > 0) edit('Move', edits.moveNodes(pinned.value, positions), merge);
  }

  function remove(): void {
    const chosen = selection.value;
    if (chosen.nodes.size + chosen.links.size === 0) return;
    applyEdit('Delete', () => edits.removeSelection(pinned.value, chosen));
  }

  function setRole(role: Role): void {
    edit(`Make ${role}`, edits.setRole(pinned.value, [...selection.value.nodes], role));
  }

  /** The roles that the selected nodes can be given. */
  const rolesOnOffer = computed((): Role[] => {
    const { nodes } = selection.value;
    const now = file.value;
    if (nodes.size === 0 || now.kind === 'matching') return [];
    if (now.kind === 'assignment') return ['buyer', 'seller'];
    if (nodes.size > 1) return ['player', 'junction'];
    return nodes.has(now.source) ? [] : ['player', 'junction', 'source'];
  });

  async function layOutAnew(): Promise<void> {
    const positions = await freshLayout(file.value, graph.value);
    const present = positions.filter(({ node }) => graph.value.indexOf.has(node));
    edit('Lay out', edits.moveNodes(file.value, present));
  }

  return {
    ...{ file, terms, graph, places, failure, tool, newRole, selection, entry, rolesOnOffer },
    ...{ roleOf, amountOf, select, selectNothing, pick, explain, beginEntry, commitEntry },
    ...{ addNode, join, moveBy, remove, setRole, layOutAnew },
  };
}
