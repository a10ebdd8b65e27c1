/** The game as it was given, so that a reader can check it. */
import { NAME_LIST_KEYS, TEXT_KEYS } from '../../formats/book/layout';
import { splitGame, type FilledList } from '../../formats/book/split';
import { formatJsonValue } from '../../formats/game-json';
import { ROUTING_WORDS } from '../../formats/network';
import type { Routing } from '../../game/file';
import { amountText, isRawNumber } from '../../numbers/amount';
import { heading, note, type Block, type Cell, type Table } from '../model';
import type { Subject } from '../subject';

const SHOWN_ELSEWHERE = ['format', 'name', 'order'];
const MOST_GROUPS = 2 ** 16;
const AMOUNT = /^-?(0|[1-9]\d{0,199})(\.\d{1,199})?(\/\d+|e[+-]?\d\d?)?$/i;

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function cellOf(key: string, value: unknown): Cell {
  if (value === undefined || value === null) return null;
  if (NAME_LIST_KEYS.has(key) && Array.isArray(value)) return value.join(' + ');
  if (typeof value === 'object' && !isRawNumber(value)) return formatJsonValue(value);
  const text = isRawNumber(value) ? amountText(value) : String(value);
  return !TEXT_KEYS.has(key) && AMOUNT.test(text) ? { amount: text } : text;
}

export function inputsSection(subject: Subject): Block[] {
  const { file } = subject.options;
  if (!file) return [];
  if (file.kind === 'table' && (file.values ?? file.coalitions)!.length > MOST_GROUPS) {
    return [note('The game is too long to list here.')];
  }
  const { lists, settings } = splitGame(file);
  const facts = [...settings]
    .filter(([key]) => !SHOWN_ELSEWHERE.includes(key))
    .map(([key, value]) => ({
      label: capitalised(key),
      value: cellOf(key, value),
      remark: key === 'routing' ? ROUTING_WORDS[value as Routing] : undefined,
    }));
  const tables = lists
    .filter(({ key, columns }) => key !== 'positions' && columns.length > 1)
    .flatMap((list) => [heading(list.sheet), listTable(list, subject)]);
  return [{ type: 'facts', facts }, ...tables];
}

function listTable({ key, sheet, columns, rows }: FilledList, { game, withUnit }: Subject): Table {
  const header = columns.map((column) =>
    ['cost', 'value', 'claim', 'fixed'].includes(column)
      ? withUnit(capitalised(column === 'value' ? game.sense : column))
      : capitalised(column),
  );
  if (key === 'coalitions') header[0] = 'Group';
  const cells = rows.map((row) => row.map((value, k) => cellOf(columns[k], value)));
  return { type: 'table', name: sheet, header, rows: cells };
}
