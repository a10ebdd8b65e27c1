/** Changes to a graph. Each returns a new file, and throws an InputError for what cannot be. */
import { InputError } from '../../../app/errors';
import { playerName, type NodePosition } from '../../../app/game/file';
import { addPlayers, playersOf, removePlayers, withPlayers } from '../players/edits';
import { capitalised, freshName } from '../wording';
import {
  graphOf,
  isBlank,
  linkBetween,
  linksOf,
  positionsOf,
  termsOf,
  withLinks,
  type GraphFile,
  type Role,
} from './graph';

export interface Selection {
  /** In the order in which they were selected. */
  nodes: ReadonlySet<string>;
  links: ReadonlySet<number>;
}

/** The first node of a network is its source, whatever role is asked for. */
export function addNode(
  file: GraphFile,
  role: Role,
  at: { x: number; y: number },
): { file: GraphFile; name: string } {
  const place = (next: GraphFile, node: string) => ({
    file: { ...next, positions: [...positionsOf(next), { node, ...at }] },
    name: node,
  });
  if (file.kind === 'network' && isBlank(file)) return place(file, file.source);
  const stem = file.kind === 'network' && role === 'player' ? 'Site' : capitalised(role);
  const name = freshName(stem, graphOf(file).indexOf);
  return place(setRole(addPlayers(file, [name]), [name], role), name);
}

export function moveNodes(file: GraphFile, moved: readonly NodePosition[]): GraphFile {
  const positions = new Map(positionsOf(file).map((position) => [position.node, position]));
  for (const to of moved) positions.set(to.node, { ...positions.get(to.node), ...to });
  return { ...file, positions: [...positions.values()] };
}

/** Links each node to the next, with a blank amount, unless they are linked already. */
export function join(file: GraphFile, names: readonly string[]): GraphFile {
  const { roles, indexOf } = graphOf(file);
  const roleOf = (name: string) => roles[indexOf.get(name)!];
  const added = names.slice(1).flatMap((to, k) => {
    const from = names[k];
    if (linkBetween(file, from, to) >= 0) return [];
    if (file.kind === 'assignment' && roleOf(from) === roleOf(to)) {
      throw new InputError('A pair is one buyer and one seller.');
    }
    const ends = roleOf(from) === 'seller' ? { from: to, to: from } : { from, to };
    return { ...ends, [termsOf(file).amount]: '' };
  });
  return added.length > 0 ? withLinks(file, [...linksOf(file), ...added]) : file;
}

export function setAmount(file: GraphFile, link: number, text: string): GraphFile {
  const links = linksOf(file).slice();
  links[link] = { ...links[link], [termsOf(file).amount]: text };
  return withLinks(file, links);
}

/** A network that left its players out must list them before its edges can change freely. */
export const withListedPlayers = (file: GraphFile): GraphFile => withPlayers(file, playersOf(file));

export function removeSelection(file: GraphFile, { nodes, links }: Selection): GraphFile {
  if (
    file.kind === 'network' &&
    nodes.has(file.source) &&
    nodes.size < graphOf(file).names.length
  ) {
    throw new InputError('A network needs its source. Make another node the source first.');
  }
  const kept = linksOf(file).filter(
    ({ from, to }, link) => !links.has(link) && !nodes.has(from) && !nodes.has(to),
  );
  const next = removePlayers(withLinks(withListedPlayers(file), kept), [...nodes]);
  return next.positions
    ? { ...next, positions: positionsOf(next).filter(({ node }) => !nodes.has(node)) }
    : next;
}

/** A new source changes places with the old one, which becomes a player or a junction. */
export function setRole(file: GraphFile, names: readonly string[], role: Role): GraphFile {
  if (file.kind === 'matching') return file;
  if (file.kind === 'assignment') {
    const chosen = new Set(names);
    return withPlayers(
      file,
      file.players.map((player) => (chosen.has(player.name) ? { ...player, side: role } : player)),
    );
  }
  const others = names.filter((name) => name !== file.source);
  const players = new Set(playersOf(file).map(playerName));
  if (others.length === 0) return file;
  if (role === 'junction') return removePlayers(file, others);
  if (role !== 'source') {
    return addPlayers(
      file,
      others.filter((name) => !players.has(name)),
    );
  }
  const [source] = others;
  const next = { ...removePlayers(file, [source]), source };
  return players.has(source) ? addPlayers(next, [file.source]) : next;
}
