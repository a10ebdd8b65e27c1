/** A network file, validated and numbered. */
import { InputError, LimitError, quote, type Place } from '../../errors';
import {
  readChoice,
  readList,
  readName,
  readNonNegative,
  readObject,
  readParties,
} from '../../game/fields';
import { ROUTINGS, type NetworkFile, type Routing } from '../../game/file';
import type { Party } from '../../game/game';
import { LIMITS } from '../../limits';
import { Fraction } from '../../numbers/fraction';
import { lcm } from '../../numbers/integers';
import { incidence, Partition, type Edge, type Graph } from './graph';

export interface NetworkEdge extends Edge {
  /** Its place in the file's `edges`. */
  readonly index: number;
}

/**
 * A connected graph with no loops and no parallel edges. Player i is node i, the source comes next,
 * and the junctions follow. `own` routing has no use for junctions, so there they are left out.
 */
export interface Network extends Graph<NetworkEdge> {
  readonly routing: Routing;
  readonly parties: readonly Party[];
  /** The number of players. */
  readonly size: number;
  /** The source's node, which equals `size`. */
  readonly source: number;
  readonly names: readonly string[];
  /** An edge's `cost` is its amount times this. */
  readonly scale: bigint;
  /** The edges at each node. */
  readonly around: readonly (readonly NetworkEdge[])[];
}

export const hasJunctions = ({ nodes, size }: Network): boolean => nodes > size + 1;

export const isTree = ({ nodes, edges }: Graph): boolean => edges.length === nodes - 1;

/** Megiddo's standard tree game. */
export const isStandardTree = (network: Network): boolean =>
  network.routing === 'shared' && isTree(network);

/** Whether a cheapest tree of everyone need only span the players, so that the core is never empty. */
export const isSpanningGame = (network: Network): boolean =>
  network.routing !== 'shared' || !hasJunctions(network);

/** A sum of edge costs as an amount. */
export const amountOf = ({ scale }: Network, cost: bigint): Fraction => Fraction.of(cost, scale);

/** Digits in the common denominator of all costs, which every sum of costs carries. */
const SCALE_DIGITS = 1000;

interface WrittenEdge {
  from: string;
  to: string;
  cost: Fraction;
}

export function readNetwork(file: NetworkFile): Network {
  const routing = readChoice(file.routing, ROUTINGS, ['routing']);
  const sourceName = readName(file.source, ['source']);
  const written = readEdges(file.edges);
  const mentioned = new Set<string>();
  for (const { from, to } of written) mentioned.add(from).add(to);
  if (!mentioned.delete(sourceName)) {
    throw new InputError(
      `${quote(sourceName)} is not a node of the network; name the supply node as the source (--source)`,
      ['source'],
    );
  }

  const parties = readParties(file.players === undefined ? [...mentioned] : file.players);
  parties.forEach(({ name }, i) => {
    if (mentioned.delete(name)) return;
    const reason = name === sourceName ? 'is the source, which pays nothing' : 'is on no edge';
    throw new InputError(`${quote(name)} ${reason}`, ['players', i]);
  });
  const size = parties.length;
  const names = [...parties.map(({ name }) => name), sourceName, ...mentioned];
  const scale = commonScale(written);
  let edges = cheapestEdges(written, names, scale);
  requireConnected(edges, names, size);
  if (routing === 'own') {
    requireSourceEdges(edges, names, size, (i) => (file.players ? ['players', i] : ['edges']));
    edges = edges.filter(({ from, to }) => from <= size && to <= size);
    names.length = size + 1;
  }
  const graph = { nodes: names.length, edges };
  return { ...graph, routing, parties, size, source: size, names, scale, around: incidence(graph) };
}

function readEdges(value: unknown): WrittenEdge[] {
  const entries = readList(value, ['edges']);
  if (entries.length === 0) throw new InputError('a network needs at least one edge', ['edges']);
  if (entries.length > LIMITS.edges) {
    throw new LimitError(`edges: ${entries.length} edges are more than ${LIMITS.edges}`);
  }
  return entries.map((entry, k) => {
    const edge = readObject(entry, ['edges', k]);
    const from = readName(edge.from, ['edges', k, 'from']);
    const to = readName(edge.to, ['edges', k, 'to']);
    const what = `the cost of the edge from ${quote(from)} to ${quote(to)}`;
    return { from, to, cost: readNonNegative(edge.cost, ['edges', k, 'cost'], what) };
  });
}

function commonScale(written: readonly WrittenEdge[]): bigint {
  const most = 10n ** BigInt(SCALE_DIGITS);
  return written.reduce((scale, { cost }, k) => {
    if (scale <= most) return lcm(scale, cost.denominator);
    throw new LimitError(
      `edges[${k - 1}].cost: the costs up to here need a common denominator of more than ${SCALE_DIGITS} digits; write them as decimals`,
    );
  }, 1n);
}

/** Of parallel edges the cheapest counts, and an edge from a node to itself is of no use. */
function cheapestEdges(
  written: readonly WrittenEdge[],
  names: readonly string[],
  scale: bigint,
): NetworkEdge[] {
  const nodeOf = new Map(names.map((name, node) => [name, node]));
  const cheapest = new Map<number, NetworkEdge>();
  written.forEach((edge, index) => {
    const [from, to] = [nodeOf.get(edge.from)!, nodeOf.get(edge.to)!];
    const cost = edge.cost.numerator * (scale / edge.cost.denominator);
    const pair = Math.min(from, to) * names.length + Math.max(from, to);
    const rival = cheapest.get(pair);
    if (from !== to && (!rival || cost < rival.cost)) cheapest.set(pair, { from, to, cost, index });
  });
  return [...cheapest.values()];
}

function requireConnected(edges: readonly NetworkEdge[], names: readonly string[], source: number) {
  const parts = new Partition(names.length);
  for (const { from, to } of edges) parts.join(from, to);
  const isCutOff = (node: number) => parts.find(node) !== parts.find(source);
  const island = names.filter((_, node) => isCutOff(node));
  if (island.length === 0) return;
  const edge = edges.find(({ from }) => isCutOff(from));
  throw new InputError(
    `no path joins ${someNames(island)} to the source ${quote(names[source])}; connect this island or remove it`,
    edge ? ['edges', edge.index] : ['edges'],
  );
}

function requireSourceEdges(
  edges: readonly Edge[],
  names: readonly string[],
  source: number,
  placeOf: (player: number) => Place,
) {
  const served = new Set<number>();
  for (const { from, to } of edges) if (from === source || to === source) served.add(from).add(to);
  const unserved = [...names.keys()].filter((node) => node < source && !served.has(node));
  if (unserved.length === 0) return;
  throw new InputError(
    `routing "own" needs an edge from every player to the source, and there is none from ${someNames(unserved.map((node) => names[node]))}; add what is missing, or use routing "shared"`,
    placeOf(unserved[0]),
  );
}

function someNames(names: readonly string[]): string {
  const shown = names.slice(0, 5).map(quote).join(', ');
  return names.length > 5 ? `${shown} and ${names.length - 5} more` : shown;
}
