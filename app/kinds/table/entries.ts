/** Reads the amounts of a table file, in either of its two forms, as groups with their places. */
import { InputError, quote, type Place } from '../../errors';
import { playerReader, readChoice, readList, readObject } from '../../game/fields';
import { ORDERS, type TableFile } from '../../game/file';
import type { Party } from '../../game/game';
import { groupOf, type Group } from '../../game/group';
import { parseAmount } from '../../numbers/amount';
import type { Fraction } from '../../numbers/fraction';
import { forEachInOrder } from './orders';
import { checkTableSize, groupLabel } from './table-game';

export interface Entry {
  group: Group;
  /** In the user's sign. */
  amount: Fraction;
  place: Place;
}

/** Visits every listed group but the empty one, once. */
export function forEachEntry(
  file: TableFile,
  parties: readonly Party[],
  visit: (entry: Entry) => void,
): void {
  if (file.coalitions !== undefined && file.values !== undefined) {
    throw new InputError('a table has either "coalitions" or "values", not both', ['values']);
  }
  if (file.values !== undefined) return readValues(file, parties, visit);
  if (file.coalitions !== undefined) return readCoalitions(file, parties, visit);
  throw new InputError('a table needs "coalitions", or "order" with "values"', ['coalitions']);
}

/** Null for a group that is left blank in a table that allows it. */
function readAmount(
  file: TableFile,
  parties: readonly Party[],
  group: Group,
  value: unknown,
  place: Place,
): Fraction | null {
  if (value !== null) return parseAmount(value, place);
  if (file.missing !== undefined) return null;
  throw new InputError(
    `${quote(groupLabel(parties, group))} has no amount, and a blank is never 0`,
    place,
  );
}

function readValues(
  file: TableFile,
  parties: readonly Party[],
  visit: (entry: Entry) => void,
): void {
  const size = parties.length;
  checkTableSize(size);
  const order = readChoice(file.order, ORDERS, ['order']);
  const values = readList(file.values, ['values']);
  const skip = values.length - (2 ** size - 1);
  if (skip !== 0 && skip !== 1) {
    throw new InputError(
      `${size} players need ${2 ** size - 1} amounts (or ${2 ** size} with a leading 0), and there are ${values.length}`,
      ['values'],
    );
  }
  if (skip === 1 && parseAmount(values[0], ['values', 0]).sign !== 0) {
    throw new InputError(
      `of ${values.length} amounts the first is the empty group's, and must be 0`,
      ['values', 0],
    );
  }
  forEachInOrder(order, size, (mask, position) => {
    const group = groupOf(mask);
    const place = ['values', position + skip];
    const amount = readAmount(file, parties, group, values[position + skip], place);
    if (amount) visit({ group, amount, place });
  });
}

function readCoalitions(
  file: TableFile,
  parties: readonly Party[],
  visit: (entry: Entry) => void,
): void {
  const readPlayer = playerReader(parties);
  const seen = new Map<string, { row: number; amount: Fraction }>();
  readList(file.coalitions, ['coalitions']).forEach((item, row) => {
    const { members, value } = readObject(item, ['coalitions', row]);
    const membersPlace = ['coalitions', row, 'members'];
    const group = readList(members, membersPlace)
      .map((name, k) => readPlayer(name, [...membersPlace, k]))
      .sort((a, b) => a - b);
    const twice = group.find((player, k) => group[k + 1] === player);
    if (twice !== undefined) {
      throw new InputError(`${quote(parties[twice].name)} is named twice`, membersPlace);
    }
    const place = ['coalitions', row, 'value'];
    const amount = readAmount(file, parties, group, value, place);
    if (!amount) return;
    if (group.length === 0) {
      if (amount.sign !== 0) throw new InputError('a group with no members must have 0', place);
      return;
    }
    const key = group.join();
    const earlier = seen.get(key);
    if (!earlier) {
      seen.set(key, { row, amount });
      visit({ group, amount, place });
    } else if (!earlier.amount.equals(amount)) {
      throw new InputError(
        `${quote(groupLabel(parties, group))} is listed twice, with another amount at coalitions[${earlier.row}]`,
        place,
      );
    }
  });
}
