import { join } from 'node:path';
import { expect, test } from './support/app';
import { cell } from './support/editors';
import { chooseFromMenu, heading, library, libraryRow, pair, press } from './support/frame';
import { typeAmount } from './support/frame';

test('projects are annotated, renamed, duplicated, found, binned and restored', async ({ app }) => {
  const { page } = app;
  await app.openGame(pair('Bridge'));
  await app.openGame(pair('Tunnel'));
  await press(app, 'Notes and unit');
  await page.getByRole('textbox', { name: 'Notes' }).fill('Agreed in Malmö');
  await press(app, 'Done');

  await chooseFromMenu(app, 'Tunnel', 'Rename');
  await page.keyboard.type('Ferry\n');
  await expect(heading(app)).toHaveText('Ferry');
  await chooseFromMenu(app, 'Ferry', 'Duplicate');
  const rows = library(app).getByRole('listitem');
  await expect(rows).toHaveText([/^Ferry copy/, /^Ferry/, /^Bridge/]);

  await page.keyboard.press('ControlOrMeta+Shift+F');
  await expect(page.getByRole('searchbox', { name: 'Search the library' })).toBeFocused();
  await page.keyboard.type('malmo birch');
  await expect(rows).toHaveText([/^Ferry copy/, /^Ferry/]);
  await page.keyboard.press('Escape');

  await chooseFromMenu(app, 'Ferry', 'Move to bin');
  await expect(app.editor).toBeHidden();
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await expect(heading(app)).toHaveText('Ferry');

  await chooseFromMenu(app, 'Bridge', 'Move to bin');
  await expect(rows).toHaveCount(2);
  await chooseFromMenu(app, 'Ferry copy', 'Move to bin');
  await expect(rows).toHaveCount(1);
  await press(app, 'Bin');
  const bin = page.getByRole('dialog');
  await bin.getByRole('listitem').filter({ hasText: 'Bridge' }).getByRole('button').click();
  await press(app, 'Empty the bin…');
  await press(app, 'Delete for good');
  await expect(bin).toContainText('The bin is empty');

  await app.restart();
  await expect(library(app).getByRole('listitem')).toHaveText([/^Ferry/, /^Bridge/]);
});

test('scenarios keep their own figures and rule, and earlier versions return', async ({ app }) => {
  const together = cell(app, 'Groups', 3, 1);
  const rule = app.results.getByRole('combobox', { name: 'Rule' });
  await app.openGame(pair());
  await app.opening(() => press(app, 'Copy as new scenario'));
  await rule.selectOption('prenucleolus');
  await typeAmount(app, 3, '15');
  await app.opening(() => libraryRow(app, 'Base case').click());
  await expect(together).toHaveText('12');
  await expect(rule).toHaveValue('nucleolus');
  await app.opening(() => libraryRow(app, 'Base case copy').click());
  await expect(together).toHaveText('15');
  await expect(rule).toHaveValue('prenucleolus');

  for (const restored of ['12', '15']) {
    await press(app, 'Earlier versions');
    await app.page.getByRole('button', { name: 'Restore' }).first().click();
    await expect(together).toHaveText(restored);
  }
});

test('libraries are made, backed up and opened again', async ({ app }) => {
  const [second, backup] = ['Second', 'Copy'].map((name) => join(app.folder, `${name}.costshare`));
  await app.openGame(pair('First project'));
  await app.answerSave(backup);
  await app.command('library.backup');
  await expect(app.page.getByText('backed up in Copy.costshare')).toBeVisible();

  await app.answerSave(second);
  await app.command('library.new');
  await expect(library(app)).toContainText('Second');
  await expect(library(app).getByRole('listitem')).toHaveCount(0);
  await app.openGame(pair('Second project'));

  await app.answerOpen(backup);
  await app.command('library.open');
  await expect(libraryRow(app, 'First project')).toBeVisible();

  await app.electron.evaluate(({ Menu }) => {
    Menu.getApplicationMenu().getMenuItemById('library.recent').submenu.items[1].click();
  });
  await expect(libraryRow(app, 'Second project')).toBeVisible();

  await app.restart(backup);
  await expect(libraryRow(app, 'First project')).toBeVisible();
});
