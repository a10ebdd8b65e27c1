/** The groups of a table file and their amounts, as a sheet. */
import { playerName, type TableFile } from '../../../app/game/file';
import { formatAmount } from '../../../app/numbers/amount';
import { amountMark, cellText } from '../amounts';
import {
  rowsOfList,
  withoutRows,
  type Cell,
  type Change,
  type Mark,
  type Sheet,
} from '../grid/sheet';
import { joinNames, namesField } from '../names';
import { fieldCell, moneyField, writeRecords } from '../records';
import { leadingZero, tableRows, type TableRows } from './groups';
import { groupLabeller } from './labels';
import { betterSplit } from './splits';

/** In letters; longer names would push the message out of its two lines. */
const LONGEST_PARTS = 60;
const UNLISTED = { ignore: 'cannot object', 'best-split': 'best split' };

/** Whether the row can do without an amount: single players and the whole group never can. */
function mayBeBlank(file: TableFile, table: TableRows, row: number): boolean {
  if (file.missing === undefined) return false;
  const { length } = table.members(row);
  return length > 1 && length < file.players.length;
}

function splitMark(file: TableFile, table: TableRows, row: number): Mark | undefined {
  const split = betterSplit(table, file.sense, row);
  if (!split) return undefined;
  const parts = split.rows.map((part) => joinNames(table.members(part))).join(' and ');
  const rows = `rows ${split.rows.map((part) => part + 1).join(' and ')}`;
  const pair = parts.length > LONGEST_PARTS ? rows : parts;
  const apart = split.rows.length === 2 ? pair : 'its members one by one';
  const verdict = file.sense === 'cost' ? 'Costs more' : 'Gains less';
  const message = `${verdict} than a split of itself: ${formatAmount(split.total)} for ${apart}.`;
  return { level: 'warning', message };
}

/** What is wrong with a row's amount taken by itself. */
export function entryMark(file: TableFile, table: TableRows, row: number): Mark | undefined {
  const amount = table.amount(row);
  if (Number.isSafeInteger(amount)) return undefined;
  const text = cellText(amount);
  if (text.trim() !== '') return amountMark(text, 'any sign');
  if (mayBeBlank(file, table, row)) return undefined;
  return { level: 'blank', message: 'This group has no amount yet. A blank is never 0.' };
}

export function tableSheet(file: TableFile, table = tableRows(file)): Sheet<TableFile> {
  const { values, coalitions = [] } = file;
  const names = file.players.map(playerName);
  const group = namesField('members', 'Group', names);
  const amount = moneyField('value', file.sense === 'cost' ? 'Cost' : 'Gain', file.unit, {
    parse: (text) => text || null,
  });
  const skip = leadingZero(file);

  const amountCell = (row: number): Cell => ({
    text: cellText(table.amount(row)),
    placeholder: mayBeBlank(file, table, row) ? UNLISTED[file.missing!] : undefined,
    get mark() {
      return entryMark(file, table, row) ?? splitMark(file, table, row);
    },
    place: values ? ['values', row + skip] : ['coalitions', row, 'value'],
  });
  const label = groupLabeller(names);
  const cell = (row: number, column: number): Cell => {
    if (column > 0) return amountCell(row);
    const members = table.members(row);
    const plain = values
      ? { text: joinNames(members) }
      : fieldCell(group, coalitions[row], ['coalitions', row, 'members']);
    return Object.assign(plain, { fit: (width: number) => label(members, width) });
  };
  const rowAt = rowsOfList([values ? 'values' : 'coalitions'], skip);
  const common = { noun: 'group', rowCount: table.count, rowAt, cell };

  if (values) {
    return {
      ...common,
      columns: [{ title: group.title, type: 'text', readonly: true }, amount],
      grows: false,
      write(changes) {
        const changed = values.slice();
        for (const { row, text } of changes) changed[row + skip] = text || null;
        return { ...file, values: changed };
      },
    };
  }
  const write = (changes: readonly Change[]) =>
    writeRecords(coalitions, [group, amount], changes, () => ({ members: [], value: null }));
  return {
    ...common,
    columns: [group, amount],
    grows: true,
    write: (changes) => ({ ...file, coalitions: write(changes) }),
    remove: (rows) => ({ ...file, coalitions: withoutRows(coalitions, rows) }),
  };
}
