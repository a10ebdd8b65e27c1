import { expect, it } from 'vitest';
import { summarise } from '../../../app/analysis/summary';
import { buildGame } from '../../../app/kinds/index';
import { Random } from '../../../app/numbers/random';
import { solve } from '../../../app/solve';
import { chosenDecimals } from '../../../renderer/views/parts/numbers';
import { arrange, tableText } from '../../../renderer/views/parts/table';
import { printedShares, shareColumns } from '../../../renderer/views/shares/share-table';
import { tableFile } from '../../support/games';

const table = {
  title: 'Shares',
  rows: [
    ['Site 10', '8/3', 8 / 3],
    ['=Site 9', '-1 200,5', -1200.5],
    ['Site 2', '', undefined],
  ],
  columns: [
    { title: 'Player', cell: ([text]) => ({ text }) },
    {
      title: 'Share',
      numeric: true,
      cell: ([, text, value]) => ({ text, value }),
      footer: { text: '9' },
    },
  ],
};

it('copies cells that a spreadsheet takes for neither formulas nor dates', () => {
  expect(tableText(table)).toBe('Player\tShare\nSite 10\t 8/3\n =Site 9\t-1200,5\nSite 2\t\n\t9');
});

it('filters by name, and sorts names as people count and amounts by value', () => {
  const names = (filter, order) => arrange(table, filter, order).map(([name]) => name);
  expect(names(' SITE 1', null)).toEqual(['Site 10']);
  expect(names('', { column: 0, descending: true })).toEqual(['Site 10', 'Site 2', '=Site 9']);
  expect(names('', { column: 1, descending: true })).toEqual(['Site 10', '=Site 9', 'Site 2']);
});

it.each(['cost', 'gain'])('prints a table of %s shares that adds up both ways', async (sense) => {
  chosenDecimals.value = 1;
  const random = new Random(5);
  for (let round = 0; round < 10; round++) {
    const values = Array.from({ length: 15 }, () => `${random.integer(7000, 9000)}/7`);
    const game = buildGame(tableFile(values, { sense }));
    const summary = await summarise(game, await solve(game, { rule: 'shapley' }));
    const cents = ({ text }) => Number(text.replace(/[^\d-]/g, ''));
    const [alone, share, saving] = shareColumns(summary, printedShares(summary), sense)
      .slice(1, 4)
      .map(({ cell, footer }) => {
        const cells = summary.players.map((row) => cents(cell(row)));
        expect(cells.reduce((a, b) => a + b)).toBe(cents(footer));
        return cells;
      });
    expect(saving).toEqual(
      alone.map((own, i) => (sense === 'cost' ? own - share[i] : share[i] - own)),
    );
  }
});
