/** Seeded small networks, and their costs straight from the definitions. */
import { parseAmount } from '../../app/numbers/amount';
import { Fraction } from '../../app/numbers/fraction';

/** A network file from `[from, to, cost]` rows. Its source is the node `source`. */
export function networkFile(rows, routing = 'shared', players = undefined) {
  const edges = rows.map(([from, to, cost]) => ({ from: `${from}`, to: `${to}`, cost }));
  const file = { format: 'costshare/1', kind: 'network', source: 'source', routing, edges };
  return players ? { ...file, players } : file;
}

/** Each draws an edge's cost. Together they cover ties, free edges, fractions and hard amounts. */
export const EDGE_COSTS = {
  ties: (random) => random.integer(0, 3),
  plain: (random) => random.integer(1, 30),
  close: (random) => random.integer(10, 14),
  fractions: (random) => `${random.integer(0, 40)}/${random.integer(1, 7)}`,
  near1e30: (random) =>
    `${10n ** 30n * BigInt(random.integer(0, 2)) + BigInt(random.integer(0, 3))}`,
};

/**
 * A random tree on the source, `size` players and some junctions, plus `loops` further edges, which
 * may be parallel to others. Under `own` every player also gets an edge to the source.
 */
export function randomNetwork(random, options) {
  const { size, routing = 'shared', junctions = 0, loops = random.integer(0, size + 2) } = options;
  const cost = options.cost ?? random.shuffle(Object.values(EDGE_COSTS))[0];
  const players = Array.from({ length: size }, (_, i) => `p${i}`);
  const others = Array.from({ length: junctions }, (_, i) => `j${i}`);
  const nodes = ['source', ...random.shuffle([...players, ...others])];
  const pairs = nodes.slice(1).map((node, k) => [nodes[random.integer(0, k)], node]);
  for (let k = 0; k < loops; k++) pairs.push(random.shuffle([...nodes]).slice(0, 2));
  const rows = pairs.map((pair) => [...pair, cost(random)]);
  for (const player of routing === 'own' ? players : []) {
    const detour = parseAmount(cost(random)).mul(Fraction.of(random.integer(1, 3)));
    rows.push(['source', player, `${detour}`]);
  }
  return networkFile(random.shuffle(rows), routing, players);
}

/** The game of a network file by the definitions alone: `{ size, cost(group) }`. */
export function bruteNetwork(file) {
  const mentioned = new Set(file.edges.flatMap(({ from, to }) => [from, to]));
  mentioned.delete(file.source);
  const players = file.players?.map((entry) => entry.name ?? entry) ?? [...mentioned];
  const nodes = [...new Set([...players, file.source, ...mentioned])];
  const least = (a, b) => (a && b ? a.min(b) : (a ?? b));
  const price = nodes.map(() => nodes.map(() => null));
  for (const { from, to, cost } of file.edges) {
    const [a, b] = [nodes.indexOf(from), nodes.indexOf(to)];
    price[a][b] = price[b][a] = least(price[a][b], parseAmount(cost));
  }
  for (const k of file.routing === 'shortest-path' ? nodes.keys() : []) {
    for (const row of price) {
      for (const b of nodes.keys()) row[b] = least(row[b], price[k][b] && row[k]?.add(price[k][b]));
    }
  }

  /** Prim's method; null if the nodes are not connected. */
  function spanningCost(members) {
    const reach = new Map(members.map((node) => [node, price[players.length][node]]));
    let total = Fraction.ZERO;
    while (reach.size > 0) {
      const [next] = [...reach].filter(([, link]) => link).sort((a, b) => a[1].compare(b[1]));
      if (!next) return null;
      total = total.add(next[1]);
      reach.delete(next[0]);
      for (const [node, link] of reach) reach.set(node, least(link, price[next[0]][node]));
    }
    return total;
  }

  const known = new Map();
  const spare = [...nodes.keys()].filter((node) => node !== players.length);
  function cost(group) {
    const members = [...group].sort((a, b) => a - b);
    if (!known.has(members.join())) {
      const helpers = file.routing === 'shared' ? spare.filter((k) => !group.includes(k)) : [];
      const wider = helpers.map((node) => cost([...members, node]));
      known.set(members.join(), wider.reduce(least, spanningCost(members)));
    }
    return known.get(members.join());
  }
  return { size: players.length, cost };
}

const upTo = (count) => [...Array(count).keys()];

/** Adds nodes one at a time, each joined to one of the `bases`; `next` says which bases follow. */
function grown(random, count, start, next) {
  const pairs = start.flatMap((a) => upTo(a).map((b) => [a, b]));
  const bases = next(start.slice(0, -1), start.at(-1)).concat([start.slice(0, -1)]);
  for (let node = start.length; node < count; node++) {
    const base = bases[random.integer(0, bases.length - 1)];
    pairs.push(...base.map((other) => [other, node]));
    bases.push(...next(base, node));
  }
  return pairs;
}

const swapEach = (base, node) => base.map((_, k) => base.map((old, at) => (at === k ? node : old)));

/** Drops a third of the edges, but never the first that joins a node to an earlier one. */
function thinned(random, pairs) {
  const joined = new Set();
  return pairs.filter((pair) => {
    const isFirst = joined.size < joined.add(Math.max(...pair)).size;
    return isFirst || random.integer(0, 2) > 0;
  });
}

/** The classes of graphs that the paper names, each as the pairs of a connected graph on `count` nodes. */
export const GRAPH_CLASSES = {
  tree: (random, count) => upTo(count - 1).map((k) => [random.integer(0, k), k + 1]),
  outerplanar(random, count) {
    const chords = (low, high) => {
      if (high - low < 2) return [];
      const apex = random.integer(low + 1, high - 1);
      return [[low, high], ...chords(low, apex), ...chords(apex, high)];
    };
    return thinned(random, [...upTo(count - 1).map((k) => [k, k + 1]), ...chords(0, count - 1)]);
  },
  'series-parallel'(random, count) {
    const pairs = [[0, 1]];
    for (let node = 2; node < count; node++) {
      const at = random.integer(0, pairs.length - 1);
      const [a, b] = pairs[at];
      // The edge is doubled or not, and then one copy is split in two.
      pairs.splice(at, random.integer(0, 1), [a, node], [node, b]);
    }
    return pairs;
  },
  halin(random, count) {
    const leaves = [0];
    const pairs = [];
    while (pairs.length < count - 1) {
      const left = count - 1 - pairs.length;
      const children = upTo(left <= 4 ? left : pairs.length === 0 ? 3 : 2).map(
        (k) => pairs.length + 1 + k,
      );
      const [parent] = leaves.splice(random.integer(0, leaves.length - 1), 1, ...children);
      pairs.push(...children.map((child) => [parent, child]));
    }
    return [...pairs, ...leaves.map((leaf, k) => [leaf, leaves.at(k - 1)])];
  },
  'bandwidth-3': (random, count) =>
    thinned(
      random,
      upTo(count).flatMap((node) =>
        [1, 2, 3].flatMap((gap) => (node >= gap ? [[node - gap, node]] : [])),
      ),
    ),
  'partial 3-tree': (random, count) => thinned(random, grown(random, count, upTo(4), swapEach)),
};

/** A network of that class with random costs, the source at a random node, and so many junctions. */
export function networkOfClass(random, name, options) {
  const { size, junctions = 0, routing = 'shared', cost = EDGE_COSTS.plain } = options;
  const players = upTo(size).map((i) => `p${i}`);
  const nodes = random.shuffle(['source', ...players, ...upTo(junctions).map((i) => `j${i}`)]);
  const pairs = GRAPH_CLASSES[name](random, nodes.length);
  const rows = pairs.map(([a, b]) => [nodes[a], nodes[b], cost(random)]);
  for (const player of routing === 'own' ? players : []) rows.push(['source', player, 40]);
  return networkFile(rows, routing, players);
}
