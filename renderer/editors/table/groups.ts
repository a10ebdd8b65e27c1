/** The rows of a table file as groups, whichever of its two forms the file has. */
import { playerName, type Order, type TableFile } from '../../../app/game/file';
import { groupOf } from '../../../app/game/group';
import { masksInOrder } from '../../../app/kinds/table/orders';

/** Up to this many players, a group fits the bits of a small integer. */
const MASK_PLAYERS = 30;
/** Up to this many, an array by bits is the quicker way back from a group to its row. */
const DENSE_PLAYERS = 22;

export interface Groups {
  /** Each row's group as bits; 0 for a row that names nobody, or someone unknown. */
  masks: Int32Array;
  /** The row of a group, or -1. */
  rowOf(mask: number): number;
}

export interface TableRows {
  count: number;
  members(row: number): readonly string[];
  amount(row: number): unknown;
  /** Null with more than `MASK_PLAYERS` players. Worked out when first asked for. */
  groups(): Groups | null;
}

function indexed(masks: Int32Array, size: number): Groups {
  if (size > DENSE_PLAYERS) {
    let rows: Map<number, number> | undefined;
    const index = () => new Map(Array.from(masks, (mask, row) => [mask, row]));
    return { masks, rowOf: (mask) => (rows ??= index()).get(mask) ?? -1 };
  }
  const rows = new Int32Array(2 ** size).fill(-1);
  for (let row = 0; row < masks.length; row++) rows[masks[row]] = row;
  return { masks, rowOf: (mask) => rows[mask] };
}

// Typing an amount makes a new file with the same groups, so the last ones found are kept.
let ordered: { order: Order; size: number; groups: Groups } | undefined;
let listed: { names: string[]; members: (readonly string[])[]; groups: Groups } | undefined;

function orderedGroups(order: Order, size: number): Groups {
  if (ordered?.order !== order || ordered.size !== size) {
    ordered = { order, size, groups: indexed(masksInOrder(order, size), size) };
  }
  return ordered.groups;
}

function listedGroups(names: string[], rows: NonNullable<TableFile['coalitions']>): Groups {
  const last = listed;
  if (
    last?.names.length === names.length &&
    last.members.length === rows.length &&
    names.every((name, k) => name === last.names[k]) &&
    rows.every((row, k) => row.members === last.members[k])
  ) {
    return last.groups;
  }
  const bits = new Map(names.map((name, player) => [name, 1 << player]));
  const masks = new Int32Array(rows.length);
  rows.forEach(({ members }, row) => {
    const mask = members.reduce((sum, name) => sum | (bits.get(name) ?? -1), 0);
    masks[row] = Math.max(0, mask);
  });
  const groups = indexed(masks, names.length);
  listed = { names, members: rows.map(({ members }) => members), groups };
  return groups;
}

/** 1 when `values` starts with the empty group's 0, which has no row. */
export const leadingZero = (file: TableFile): number =>
  Number(file.values?.length === 2 ** file.players.length);

export function tableRows(file: TableFile): TableRows {
  const names = file.players.map(playerName);
  const { values, order, coalitions = [] } = file;
  if (values && order) {
    const groups = orderedGroups(order, names.length);
    const skip = leadingZero(file);
    return {
      count: groups.masks.length,
      members: (row) => groupOf(groups.masks[row]).map((player) => names[player]),
      amount: (row) => values[row + skip],
      groups: () => groups,
    };
  }
  let groups: Groups | undefined;
  return {
    count: coalitions.length,
    members: (row) => coalitions[row].members,
    amount: (row) => coalitions[row].value,
    groups: () =>
      names.length > MASK_PLAYERS ? null : (groups ??= listedGroups(names, coalitions)),
  };
}
