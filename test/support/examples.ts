/** Small game files whose answers can be worked out by hand. */
import { tableFile } from './games';

const file = (kind, rest) => ({ format: 'costshare/1', kind, ...rest });

/** Values in the order a, b, c, ab, ac, bc, abc. */
export const three = (values, rest = {}) => tableFile(values, { order: 'size-lex', ...rest });

/** The core is 3 <= a <= 6, 4 <= b <= 7, 5 <= c <= 8, and the nucleolus is 4, 5, 6. */
export const TOWNS = three([6, 7, 8, 10, 11, 12, 15], { unit: 'EUR' });

/** Each pair costs 1 and all three cost 2, so the core is empty. */
export const PAIRS = three([1, 1, 1, 1, 1, 1, 2]);

/** `[name, cost, count]` for each type of plane. */
export const airportFile = (types) =>
  file('airport', { players: types.map(([name, cost, count]) => ({ name, cost, count })) });

/** `[from, to, cost]` for each edge, from the source `s`. */
export const networkFile = (edges, rest = {}) =>
  file('network', {
    source: 's',
    routing: 'shared',
    edges: edges.map(([from, to, cost]) => ({ from, to, cost })),
    ...rest,
  });

/** `{ ab: 3 }` lists the group of a and b. Only the listed groups can object. */
export const partialFile = (values) =>
  file('table', {
    sense: 'cost',
    missing: 'ignore',
    players: Object.keys(values).filter((key) => key.length === 1),
    coalitions: Object.entries(values).map(([key, value]) => ({ members: [...key], value })),
  });

export const exacts = (values) => values.map(({ exact }) => exact);
