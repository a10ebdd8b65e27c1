/** Helpers for the tests of importers. */
import { importGame, tryImport } from '../../app/formats/import';
import { groupOf } from '../../app/game/group';
import { signed } from '../../app/game/parties';
import { buildGame } from '../../app/kinds';
import { parseAmount } from '../../app/numbers/amount';

export const sourceOf = (content, name = '') => ({ name, bytes: Buffer.from(content) });

export const read = async (content, options = {}) =>
  (await importGame(sourceOf(content), options)).file;

export const outcomeOf = (content, options = {}) => tryImport(sourceOf(content), options);

/** A table's sense and amounts in one line: `cost A=4 B=5 A+B=7`, in binary order. */
export function tableText(file) {
  const game = buildGame(file);
  const groups = Array.from({ length: 2 ** game.size - 1 }, (_, k) => groupOf(k + 1));
  const entries = groups
    .filter((group) => game.isListed?.(group) ?? true)
    .map((group) => {
      const label = group.map((player) => game.parties[player].name).join('+');
      return `${label}=${signed(game, game.cost(group))}`;
    });
  return [game.sense, ...entries].join(' ');
}

/** `source-a=4 a-b=1/2` */
export const edgesText = ({ edges }) =>
  edges.map(({ from, to, cost }) => `${from}-${to}=${parseAmount(cost)}`).join(' ');

/** A workbook from rows by sheet name, written by the library alone. */
export async function workbook(sheets) {
  const { default: write } = await import('write-excel-file/node');
  const all = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'd-mmm' }));
  return write(all).toBuffer();
}
