/** JSON files written for coopgame or tucoopy. */
import { InputError, quote, type Place } from '../../errors';
import { readChoice, readList, readName, readObject } from '../../game/fields';
import { GAME_FORMAT, type GameFile, type TableFile } from '../../game/file';
import { groupOf } from '../../game/group';
import { checkTableSize } from '../../kinds/table/table-game';
import { LIMITS } from '../../limits';
import { formatAmount, isRawNumber, parseAmount, type Amount } from '../../numbers/amount';
import { numberedNames } from '../names';
import { choicesOf, ImportQuestion } from '../question';
import { withOptions, type Reading } from '../reading';
import { MISSING_CHOICES, toTableFile, type GroupRow } from '../table';

type Json = Record<string, unknown>;

export function readPeerJson(json: Json, reading: Reading): GameFile {
  const game = json.game === undefined ? json : readObject(json.game, ['game']);
  const isTucoopy = 'n_players' in game;
  if (!isTucoopy && !('values' in game)) {
    throw new InputError(`is missing; a game file has "format": "${GAME_FORMAT}"`, ['format']);
  }
  reading.preview.format = isTucoopy ? 'tucoopy file' : 'coopgame file';
  return isTucoopy ? readTucoopy(game, reading) : readCoopgame(game, reading);
}

function readWhole(value: unknown, end: number, place: Place): number {
  const text = isRawNumber(value) ? value.rawJSON : typeof value === 'object' ? '' : String(value);
  if (/^\s*\d+(\.0+)?\s*$/.test(text) && Number(text) < end) return Number(text);
  throw new InputError(`${quote(text)} must be a whole number from 0 to ${end - 1}`, place);
}

function readAmount(value: unknown, place: Place): Amount | null {
  if (value !== null) parseAmount(value, place);
  return value as Amount | null;
}

/** The entries of an object by key, or of a list of objects by their field `keyField`. */
function entriesOf(values: unknown, keyField: string, place: Place) {
  const entries = Array.isArray(values)
    ? values.map((item, k) => {
        const entry = readObject(item, [...place, k]);
        return { key: entry[keyField], value: entry.value, place: [...place, k] };
      })
    : Object.entries(readObject(values, place)).map(([key, value]) => ({
        key: key as unknown,
        value,
        place: [...place, key],
      }));
  return entries.map(({ key, value, place }) => ({ key, amount: readAmount(value, place), place }));
}

/** `{"players": 2, "type": "cost", "values": {"0": 4, "1": 5, "0,1": 7}}` */
function readCoopgame(json: Json, reading: Reading): TableFile {
  const stated =
    json.players === undefined ? undefined : readWhole(json.players, LIMITS.players, ['players']);
  let size = stated ?? 0;
  const rows = entriesOf(json.values, 'coalition', ['values']).map(({ key, amount, place }) => {
    const members = typeof key === 'string' ? key.split(',').filter((k) => k.trim()) : key;
    const group = readList(members, place)
      .map((member) => readWhole(member, stated ?? LIMITS.players, place))
      .sort((a, b) => a - b);
    if (new Set(group).size < group.length) throw new InputError('a member is named twice', place);
    size = Math.max(size, (group.at(-1) ?? -1) + 1);
    return { group, amount };
  });
  if (size === 0) throw new InputError('a game needs at least one player', ['values']);
  const type =
    json.type === undefined ? undefined : readChoice(json.type, ['value', 'cost'], ['type']);
  const sense = type === 'value' ? 'gain' : type;
  return toTableFile({ players: numberedNames(size, 0), rows, sense }, reading);
}

/** `{"n_players": 2, "values": {"1": 4, "2": 5, "3": 7}}`, by bit mask; or an animation's game. */
function readTucoopy(json: Json, reading: Reading): GameFile {
  const size = readWhole(json.n_players, LIMITS.players, ['n_players']);
  checkTableSize(size);
  const labels = json.player_labels ?? numberedNames(size);
  const players = readList(labels, ['player_labels']).map((name, k) =>
    readName(name, ['player_labels', k]),
  );
  if (size === 0 || new Set(players).size !== size || players.length !== size) {
    throw new InputError(`${size} players need ${size} different labels`, ['player_labels']);
  }
  const key = json.values === undefined ? 'characteristic_function' : 'values';
  const listed = entriesOf(json[key], 'coalition_mask', [key]).map(({ key, amount, place }) => ({
    mask: readWhole(key, 2 ** size, place),
    amount,
  }));
  const { options, notes } = reading;
  const rows = [...listed, ...absentAsZero(size, listed, reading)].map(
    ({ mask, amount }): GroupRow => ({ group: groupOf(mask), amount }),
  );
  const missing = options.missing === 'zero' ? undefined : options.missing;
  const settled = withOptions(reading, { missing });

  const isNegated = rows.every(({ amount }) => amount === null || parseAmount(amount).sign <= 0);
  if (isNegated && options.sense === 'cost') {
    notes.push('tucoopy holds costs as negative gains; their sign was turned.');
    for (const row of rows) row.amount &&= formatAmount(parseAmount(row.amount).neg());
    return toTableFile({ players, rows, sense: 'cost' }, settled);
  }
  if (isNegated) notes.push('No gain is positive. If these are negated costs, give --sense cost.');
  return toTableFile({ players, rows, sense: 'gain' }, settled);
}

function absentAsZero(size: number, listed: readonly { mask: number }[], { options }: Reading) {
  const masks = new Set(listed.map(({ mask }) => mask)).add(0);
  const absent = 2 ** size - masks.size;
  if (absent === 0 || (options.missing && options.missing !== 'zero')) return [];
  if (!options.missing) {
    throw new ImportQuestion({
      option: 'missing',
      text: `The file leaves out ${absent} of the groups. To tucoopy, such a group is worth 0.`,
      choices: [...choicesOf({ zero: 'It is worth 0, as in tucoopy' }), ...MISSING_CHOICES],
    });
  }
  if (size > LIMITS.templatePlayers) {
    throw new InputError(`Zeros are filled in for up to ${LIMITS.templatePlayers} players.`);
  }
  const all = Array.from({ length: 2 ** size }, (_, mask) => ({ mask, amount: 0 }));
  return all.filter(({ mask }) => !masks.has(mask));
}
