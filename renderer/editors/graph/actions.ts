/** The edits that the map, its toolbar, its menu and its keys have in common. */
import { computed } from 'vue';
import { documentKey, edit } from '../../store/document';
import { applyEdit } from '../apply';
import * as edits from './edits';
import { linkBetween, type Role } from './graph';
import { freshLayout } from './places';
import type { BoardState } from './state';
import type { Point } from './view';

export function boardActions(state: BoardState, beginEntry: () => void) {
  const { file, terms, graph, places, pinned, selection, newRole, roleOf, select } = state;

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
    const asked = documentKey.value;
    const positions = await freshLayout(file.value, graph.value);
    const present = positions.filter(({ node }) => graph.value.indexOf.has(node));
    if (documentKey.value === asked) edit('Lay out', edits.moveNodes(file.value, present));
  }

  return { addNode, join, moveBy, remove, setRole, rolesOnOffer, layOutAnew };
}
