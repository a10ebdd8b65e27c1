/** Networks, assignments and matchings as one sort of graph: named nodes, and links with amounts. */
import {
  playerName,
  type AssignmentFile,
  type GameFile,
  type MatchingFile,
  type NetworkFile,
  type NodePosition,
  type PlayerEntry,
} from '../../../app/game/file';
import { roughAmount } from '../amounts';

export type GraphFile = NetworkFile | AssignmentFile | MatchingFile;
export type Role = 'source' | 'player' | 'junction' | 'buyer' | 'seller';

export interface LinkRow {
  [key: string]: unknown;
  from: string;
  to: string;
}

export interface Graph {
  /** The source comes first. */
  names: string[];
  roles: Role[];
  indexOf: ReadonlyMap<string, number>;
  /** The nodes at the ends of each link; null while one of them is not filled in. */
  ends: ([number, number] | null)[];
}

export const isGraphFile = (file: GameFile): file is GraphFile =>
  file.kind === 'network' || file.kind === 'assignment' || file.kind === 'matching';

/** What the kind calls its nodes and links, and the keys under which it keeps the links. */
export const termsOf = ({ kind }: GraphFile) =>
  kind === 'network'
    ? ({ node: 'node', link: 'edge', list: 'edges', amount: 'cost' } as const)
    : ({ node: 'player', link: 'pair', list: 'pairs', amount: 'value' } as const);

export const linksOf = (file: GraphFile): readonly LinkRow[] =>
  file.kind === 'network' ? file.edges : file.pairs;

export const withLinks = <File extends GraphFile>(file: File, links: readonly LinkRow[]): File => ({
  ...file,
  [termsOf(file).list]: links,
});

/** Without a list of players, every node but the source is one. */
export function networkPlayers({ players, edges, source }: NetworkFile): readonly PlayerEntry[] {
  if (players) return players;
  const names = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return [...names].filter((name) => name !== source && name !== '');
}

/** The positions that can be drawn. The engine never reads them, so a valid file may have others. */
export function positionsOf({ positions }: GraphFile): NodePosition[] {
  if (!Array.isArray(positions)) return [];
  return positions.flatMap((position: NodePosition | null) => {
    if (typeof position?.node !== 'string') return [];
    const [x, y] = [position.x, position.y].map(roughAmount);
    if (!Number.isFinite(x + y)) return [];
    return x === position.x && y === position.y ? position : { ...position, x, y };
  });
}

/** Nothing has been drawn yet. A network names its source even then. */
export const isBlank = (file: GraphFile): boolean =>
  linksOf(file).length === 0 && !file.players?.length && positionsOf(file).length === 0;

export function graphOf(file: GraphFile): Graph {
  const roles = new Map<string, Role>();
  const add = (name: string, role: Role) => name === '' || roles.has(name) || roles.set(name, role);
  if (file.kind === 'network') {
    if (!isBlank(file)) add(file.source, 'source');
    for (const entry of networkPlayers(file)) add(playerName(entry), 'player');
    for (const { from, to } of file.edges) [from, to].forEach((name) => add(name, 'junction'));
    for (const { node } of positionsOf(file)) add(node, 'junction');
  } else if (file.kind === 'assignment') {
    for (const { name, side } of file.players) add(name, side === 'seller' ? 'seller' : 'buyer');
  } else {
    for (const entry of file.players) add(playerName(entry), 'player');
  }
  const names = [...roles.keys()];
  const indexOf = new Map(names.map((name, node) => [name, node]));
  const ends = linksOf(file).map(({ from, to }): [number, number] | null => {
    const [a, b] = [indexOf.get(from), indexOf.get(to)];
    return a === undefined || b === undefined ? null : [a, b];
  });
  return { names, roles: [...roles.values()], indexOf, ends };
}

/** Whether two files have the same nodes in the same places, and the same links between them. */
export function isSameDrawing(a: GraphFile, b: GraphFile): boolean {
  const [links, others] = [linksOf(a), linksOf(b)];
  return (
    ['source', 'players', 'positions'].every((key) => a[key] === b[key]) &&
    links.length === others.length &&
    links.every(({ from, to }, k) => from === others[k].from && to === others[k].to)
  );
}

export const isPlayer = (role: Role): boolean => role !== 'source' && role !== 'junction';

/** The index of the first link between two nodes, or -1. */
export const linkBetween = (file: GraphFile, a: string, b: string): number =>
  linksOf(file).findIndex(({ from, to }) => (from === a && to === b) || (from === b && to === a));
