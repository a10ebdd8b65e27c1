import { expect, test } from './support/app';
import { cell, concaveTable } from './support/editors';
import { libraryRow, pair, shares, typeAmount } from './support/frame';

test('a long run shows Stop, and gives way to the next edit', async ({ app }) => {
  const method = app.results.getByRole('combobox', { name: 'Method' });
  const stop = app.statusLine.getByRole('button', { name: 'Stop', exact: true });
  await app.openGame(pair());
  await app.openGame({ ...concaveTable(17), name: 'Long' });
  await method.selectOption('preker-ellipsoid');
  await expect(app.statusLine.getByRole('progressbar')).toBeVisible();
  await expect(app.statusLine).toContainText(/\d+ cuts/);
  await stop.click();
  await app.solved('stopped');

  await app.command('project.solve');
  await expect(stop).toBeVisible();
  await app.opening(() => libraryRow(app, 'Pair').click());
  await typeAmount(app, 3, '14');
  await app.solved();
  await expect(shares(app)).toHaveText([/^7/, /^7/]);
});

test('a table of many slices is edited, saved and read again whole', async ({ app }) => {
  const game = concaveTable(14);
  await app.openGame(game);
  await typeAmount(app, 1, '1/3');
  await app.restart();
  await expect(cell(app, 'Groups', 1, 1)).toHaveText('1/3');
  expect((await app.savedGame()).values).toEqual(['1/3', ...game.values.slice(1)]);
});
