/** The players of any game as a sheet: name, what the kind needs, and further attributes. */
import { playerName, type GameFile, type PlayerObject } from '../../../app/game/file';
import { amountMark } from '../amounts';
import { rowsOfList, type Change, type Mark, type Sheet } from '../grid/sheet';
import { amountField, fieldCell, withField, moneyField, type Field } from '../records';
import { freshName } from '../wording';
import { addPlayers, playersOf, removePlayers, rename, withPlayers } from './edits';

const NAME: Field = { key: 'name', title: 'Player', type: 'text' };
const SIDES = ['buyer', 'seller'];

const SIDE: Field = {
  key: 'side',
  title: 'Side',
  type: 'text',
  choices: SIDES,
  parse: (text) => SIDES.find((side) => text && side.startsWith(text.toLowerCase())) ?? text,
  check: (text) =>
    SIDES.includes(text) ? undefined : { level: 'error', message: 'Type buyer or seller.' },
};

function kindFields({ kind, unit }: GameFile): Field[] {
  switch (kind) {
    case 'facilities':
      return [amountField('demand', 'Demand')];
    case 'airport':
      return [
        moneyField('cost', 'Cost', unit, { hint: 'What this player needs built' }),
        amountField('count', 'Count', {
          fallback: '1',
          hint: 'How many identical players the row stands for',
        }),
      ];
    case 'bankruptcy':
      return [moneyField('claim', 'Claim', unit)];
    case 'voting':
      return [amountField('weight', 'Weight')];
    case 'assignment':
      return [SIDE];
    default:
      return [];
  }
}

/** The engine lets an attribute hold anything until a rule needs it. */
function checkAttribute(text: string): Mark | undefined {
  const mark = amountMark(text, 'any sign');
  return mark && { level: 'warning', message: `${mark.message} No rule can split by it.` };
}

/** The keys that are not free for attributes. */
export const reservedKeys = (file: GameFile): string[] =>
  [NAME, ...kindFields(file)].map(({ key }) => key);

/** The further attributes that the players have, in order of first appearance. */
export function attributeKeys(file: GameFile): string[] {
  const keys = new Set<string>();
  for (const entry of playersOf(file)) {
    if (typeof entry !== 'string') Object.keys(entry).forEach((key) => keys.add(key));
  }
  reservedKeys(file).forEach((key) => keys.delete(key));
  return [...keys];
}

export function playerSheet<File extends GameFile>(
  file: File,
  attributes: readonly string[],
): Sheet<File> {
  const players = playersOf(file);
  const fields = [
    NAME,
    ...kindFields(file),
    ...attributes.map((key) => amountField(key, key, { fallback: '', check: checkAttribute })),
  ];
  return {
    noun: 'player',
    columns: fields,
    rowCount: players.length,
    grows: true,
    rowAt: rowsOfList(['players']),
    cell(row, column) {
      const entry = players[row];
      const place = ['players', row, fields[column].key];
      if (typeof entry !== 'string') return fieldCell(fields[column], entry, place);
      return fieldCell(fields[column], { name: entry }, column === 0 ? ['players', row] : place);
    },
    write: (changes) => writePlayers(file, fields, changes),
    remove: (rows) =>
      removePlayers(
        file,
        rows.map((row) => playerName(players[row])),
      ),
  };
}

function writePlayers<File extends GameFile>(
  file: File,
  fields: readonly Field[],
  given: readonly Change[],
): File {
  const names = playersOf(file).map(playerName);
  const changes = matchedByName(names, given);
  const typed = new Map(changes.flatMap((c) => (c.column === 0 ? [[c.row, c.text] as const] : [])));
  const renamed = new Map<string, string>();
  typed.forEach((text, row) => row < names.length && renamed.set(names[row], text));

  const taken = new Set([...names, ...typed.values()]);
  const rowCount = changes.reduce((most, { row }) => Math.max(most, row + 1), names.length);
  const added: string[] = [];
  for (let row = names.length; row < rowCount; row++) {
    added.push(typed.get(row) || freshName('Player', taken, row + 1));
    taken.add(added.at(-1)!);
  }

  const next = addPlayers(rename(file, renamed), added);
  const attributeChanges = changes.filter(({ column }) => column > 0);
  if (attributeChanges.length === 0) return next;
  const players = playersOf(next).slice();
  for (const { row, column, text } of attributeChanges) {
    const entry = players[row];
    const player: PlayerObject = typeof entry === 'string' ? { name: entry } : entry;
    players[row] = withField(player, fields[column], text);
  }
  return withPlayers(next, players);
}

/**
 * A pasted list of the same players in another order gives each its own attributes. Taken row by
 * row it would swap their names, and with those their costs.
 */
function matchedByName(names: readonly string[], changes: readonly Change[]): readonly Change[] {
  const typed = changes.filter(({ column }) => column === 0);
  if (typed.length === 0 || typed.length === changes.length) return changes;
  const rowOf = new Map(names.map((name, row) => [name, row]));
  const isKnown = typed.every(({ text }) => rowOf.has(text));
  if (!isKnown || new Set(typed.map(({ text }) => text)).size < typed.length) return changes;
  const moved = new Map(typed.map(({ row, text }) => [row, rowOf.get(text)!]));
  return changes
    .filter(({ column }) => column > 0)
    .map((change) => ({ ...change, row: moved.get(change.row) ?? change.row }));
}
