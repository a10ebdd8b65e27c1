/** From groups and amounts as a file lists them to a table file. What is left open is asked. */
import { InputError, quote } from '../errors';
import { GAME_FORMAT, type Order, type Sense, type TableFile } from '../game/file';
import { groupOf, maskOf, type Group } from '../game/group';
import { masksInOrder } from '../kinds/table/orders';
import { checkTableSize } from '../kinds/table/table-game';
import { LIMITS } from '../limits';
import { amountText, parseAmount, type Amount } from '../numbers/amount';
import { choicesOf, ImportQuestion, rowError } from './question';
import type { Reading } from './reading';

export interface GroupRow {
  group: Group;
  /** Null for a blank. */
  amount: Amount | null;
  row?: number;
  /** Further keys of the group's entry. */
  more?: Record<string, unknown>;
}

export interface Listing {
  players: readonly string[];
  rows: readonly GroupRow[];
  /** What the file itself says. */
  sense?: Sense;
  missing?: TableFile['missing'];
  unit?: string;
  /** The form of the result, if not the one that suits its size. */
  form?: Order | 'coalitions';
}

/** Above this, a list of values is much smaller and quicker than an entry for each group. */
const MOST_PLAYERS_SPELT_OUT = 12;

export const MISSING_CHOICES = choicesOf({
  ignore: 'Only the listed groups can object',
  'best-split': 'An unlisted group counts as its best split into listed groups',
});

/** The file's own word stands here; an option that contradicts it is applied, with a note, later. */
export function settleSense(stated: Sense | undefined, { options }: Reading): Sense {
  const sense = stated ?? options.sense;
  if (sense) return sense;
  throw new ImportQuestion({
    option: 'sense',
    text: 'The file does not say whether its amounts are costs or gains.',
    choices: choicesOf({ cost: 'Costs: a bill to split', gain: 'Gains: a profit or a saving' }),
  });
}

export function missingOption({ options }: Reading): TableFile['missing'] {
  if (options.missing !== 'zero') return options.missing;
  throw new InputError('An unlisted group is 0 in files of tucoopy alone (--missing).');
}

export function toTableFile(listing: Listing, reading: Reading): TableFile {
  const { players, unit } = listing;
  const missing = missingOption(reading) ?? listing.missing;
  const rows = distinctRows(listing, missing !== undefined, reading);
  const complete = rows.length === 2 ** players.length - 1;
  if (!complete) checkGaps(players, rows, missing !== undefined);
  const sense = settleSense(listing.sense, reading);

  const isLarge = complete && players.length > MOST_PLAYERS_SPELT_OUT;
  const form = listing.form ?? (isLarge ? 'binary' : 'coalitions');
  return {
    format: GAME_FORMAT,
    ...(unit && { unit }),
    kind: 'table',
    sense,
    players: [...players],
    ...(missing && { missing }),
    ...(form === 'coalitions' ? asCoalitions(players, rows) : asValues(players.length, rows, form)),
  };
}

const labelOf = (players: readonly string[], group: Group) =>
  quote(group.map((player) => players[player]).join(' + '));

/** One row for each group that has members and an amount. */
function distinctRows({ players, rows }: Listing, allowsGaps: boolean, reading: Reading) {
  const { repeated } = reading.options;
  const byGroup = new Map<number | string, GroupRow>();
  for (const entry of rows) {
    const { group, amount, row } = entry;
    if (group.length === 0) {
      if (amount === null || parseAmount(amount).sign === 0) continue;
      throw rowError(row, `the amount ${amountText(amount)} belongs to a group with no members.`);
    }
    if (amount === null) {
      const text = `the amount of ${labelOf(players, group)} is blank, and a blank is never 0.`;
      if (group.length === 1 || group.length === players.length) throw rowError(row, text);
      if (allowsGaps) continue;
      throw new ImportQuestion({ option: 'missing', text, choices: MISSING_CHOICES, row });
    }
    const key = players.length < 31 ? maskOf(group) : group.join();
    const earlier = byGroup.get(key);
    if (!earlier || repeated === 'last') byGroup.set(key, entry);
    else if (!repeated && !parseAmount(earlier.amount).equals(parseAmount(amount))) {
      const [first, last] = [amountText(earlier.amount!), amountText(amount)];
      const where = earlier.row === undefined ? 'earlier' : `in row ${earlier.row}`;
      throw new ImportQuestion({
        option: 'repeated',
        text: `${labelOf(players, group)} is listed twice: with ${last} here, and with ${first} ${where}.`,
        choices: choicesOf({ first: 'The first amount counts', last: 'The last amount counts' }),
        row,
      });
    }
  }
  return [...byGroup.values()];
}

function checkGaps(players: readonly string[], rows: readonly GroupRow[], allowed: boolean): void {
  const alone = new Set(rows.flatMap(({ group }) => (group.length === 1 ? group : [])));
  const absent = players.find((_, player) => !alone.has(player));
  if (absent !== undefined) {
    throw new InputError(
      `${quote(absent)} has no amount of its own; each single player needs one.`,
    );
  }
  if (!rows.some(({ group }) => group.length === players.length)) {
    throw new InputError('The group of all players has no amount, and that is the total to split.');
  }
  if (allowed) return;
  const listed = new Set(rows.map(({ group }) => group.join()));
  let mask = 1;
  while (listed.has(groupOf(mask).join())) mask++;
  const others =
    players.length > LIMITS.tablePlayers ? 'many' : 2 ** players.length - 2 - rows.length;
  throw new ImportQuestion({
    option: 'missing',
    text: `${labelOf(players, groupOf(mask))}${others ? ` and ${others} more groups have` : ' has'} no amount.`,
    choices: MISSING_CHOICES,
  });
}

function asCoalitions(players: readonly string[], rows: readonly GroupRow[]) {
  const coalitions = rows.map(({ group, amount, more }) => ({
    members: group.map((player) => players[player]),
    value: amount!,
    ...more,
  }));
  return { coalitions };
}

function asValues(size: number, rows: readonly GroupRow[], order: Order) {
  checkTableSize(size);
  const byMask = new Map(rows.map(({ group, amount }) => [maskOf(group), amount]));
  const values = Array.from(masksInOrder(order, size), (mask) => byMask.get(mask) ?? null);
  return { order, values };
}

/** Throws the question about a name that is no player's, unless such rows are to be skipped. */
export function skipUnknown(text: string, row: number | undefined, reading: Reading): void {
  const { options, notes } = reading;
  if (options.unknown !== 'skip') {
    const choices = choicesOf({ skip: 'Leave out such rows' });
    throw new ImportQuestion({ option: 'unknown', text, choices, row });
  }
  const note = 'Rows that name an unknown player were left out.';
  if (!notes.includes(note)) notes.push(note);
}

/** The group of these names, or null for a row to skip. */
export function groupOfNames(
  names: readonly string[],
  find: (name: string) => number | undefined,
  row: number | undefined,
  reading: Reading,
): Group | null {
  const group: number[] = [];
  let ascending = true;
  for (const name of names) {
    const player = find(name);
    if (player === undefined) {
      skipUnknown(`${quote(name)} is not a player: it has no row of its own.`, row, reading);
      return null;
    }
    ascending &&= group.length === 0 || player > group[group.length - 1];
    group.push(player);
  }
  if (ascending) return group;
  const twice = group.sort((a, b) => a - b).find((player, k) => player === group[k + 1]);
  if (twice === undefined) return group;
  throw rowError(row, `${quote(names.find((name) => find(name) === twice)!)} is named twice.`);
}
