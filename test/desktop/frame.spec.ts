import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND_IDS } from '../../app/desktop/commands';
import { expect, test } from './support/app';
import { cell } from './support/editors';
import { exampleGame, examplePath, heading, library, pair, press } from './support/frame';
import { shares, typeAmount } from './support/frame';

const SKANE = ['20.35', '12.06', '5.00', '8.61', '18.32', '19.49'];

test('the first minute: pick Skåne, and read who pays what and why', async ({ app }) => {
  await app.page.getByRole('button', { name: 'Skåne water supply' }).click();
  await expect(shares(app)).toHaveText(SKANE);
  await app.solved('proved');
  await expect(app.statusLine).toContainText('Table · 6 players');
  await expect(app.results.getByRole('status').first()).toContainText(/stable/i);

  await app.results.getByRole('tab', { name: 'Why' }).click();
  await expect(app.results.getByText(/20\.35.*21\.95|21\.95.*20\.35/).first()).toBeVisible();

  await press(app, 'proved');
  await expect(app.page.getByText('confirmed by an exact check')).toBeInViewport();
});

test('a changed cost changes the shares, and is still there after a restart', async ({ app }) => {
  await app.openGame(pair());
  await expect(shares(app)).toHaveText([/^6(\.0+)?$/, /^6(\.0+)?$/]);
  await typeAmount(app, 1, '7');
  // Each saves half of 7 + 10 - 12.
  const changed = [/^4\.50*$/, /^7\.50*$/];
  await expect(shares(app)).toHaveText(changed);

  await app.restart();
  await expect(cell(app, 'Groups', 1, 1)).toHaveText('7');
  await expect(shares(app)).toHaveText(changed);
});

test('there is an example of every kind, and each is proved', async ({ app }) => {
  const cards = await app.page.locator('[data-example]').all();
  const ids = await Promise.all(cards.map((card) => card.getAttribute('data-example')));
  expect(new Set(ids.map((id) => exampleGame(id).kind)).size).toBe(8);
  for (const id of ids) {
    await app.openExample(id);
    await app.solved();
  }
});

test('games come in by argument, drop and paste, and go out digit for digit', async ({ app }) => {
  await app.restart(examplePath('skane'));
  await expect(shares(app)).toHaveText(SKANE);

  const [dropped, saved] = ['In.game.json', 'Out.game.json'].map((name) => join(app.folder, name));
  const text = JSON.stringify({ ...pair('Dropped'), ledger: 'kept' });
  writeFileSync(dropped, text.replace('"12"', '12.000000000000000000010'));
  await app.drop(dropped);
  await expect(heading(app)).toHaveText('Dropped');
  await app.answerSave(saved);
  await app.page.keyboard.press('ControlOrMeta+Shift+S');
  await expect(app.page.getByText('Saved Out.game.json.')).toBeVisible();
  expect(readFileSync(saved, 'utf8')).toMatch(/12\.000000000000000000010\b.*"ledger": "kept"/s);

  await app.page.keyboard.press('ControlOrMeta+W');
  await expect(app.editor).toBeHidden();
  await app.paste('Group\tCost\nOak\t4\nYew\t6\nOak+Yew\t8\n');
  await expect(app.page.getByRole('dialog')).toContainText('Oak+Yew');
});

test('a PDF has page numbers, and a failed export leaves nothing behind', async ({ app }) => {
  const html = '<title>Board</title><p style="break-after: page">One</p><p>Two</p>';
  const path = join(app.folder, 'Board.pdf');
  await app.answerSave(path);
  expect(await app.call('savePdf', { name: 'Board.pdf', html })).toEqual({ value: 'Board.pdf' });
  const { stdout } = spawnSync('pdftotext', [path, '-'], { encoding: 'utf8' });
  expect(stdout).toMatch(/One.*Page 1 of 2.*Two.*Page 2 of 2/s);

  await app.answerSave(join(app.folder, 'absent', 'Board.svg'));
  const { failure } = await app.call('saveFile', { name: 'Board.svg', data: '<svg/>' });
  expect(failure.message).toContain('no such file or folder');
  expect(readdirSync(app.folder).sort()).toEqual(['Board.pdf', 'profile']);
});

test('the menus hold every command, and the window remembers how it was left', async ({ app }) => {
  const enabled = (ids) =>
    app.electron.evaluate(
      ({ Menu }, ids) => ids.map((id) => Menu.getApplicationMenu().getMenuItemById(id)?.enabled),
      ids,
    );
  expect(await enabled(['file.open', 'file.export'])).toEqual([true, false]);
  await app.openGame(pair());
  await expect.poll(() => enabled(COMMAND_IDS)).toEqual(COMMAND_IDS.map(() => true));

  await app.resize(1111, 666);
  await app.setTheme('dark');
  await app.page.keyboard.press('ControlOrMeta+B');
  await app.page.getByRole('separator').press('ArrowRight');
  await app.restart();
  expect(await app.page.evaluate(() => innerWidth)).toBe(1111);
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(library(app)).toBeHidden();
  await expect(app.page.getByRole('separator')).toHaveAttribute('aria-valuenow', '47');
});

test('the frame and its dialogs are accessible in both themes', async ({ app }) => {
  await app.openGame(pair());
  await app.opening(() => app.command('project.scenario'));
  const dialogs = {
    light: ['file.new', 'project.details', 'library.bin', 'help.shortcuts'],
    dark: ['project.versions', 'edit.settings', 'help.glossary'],
  };
  for (const [theme, commands] of Object.entries(dialogs)) {
    await app.setTheme(theme);
    await app.command('help.welcome');
    await expect(app.editor).toBeHidden();
    await app.expectAccessible();
    await library(app).getByRole('button', { name: 'Base case', exact: true }).click();
    await app.solved();
    await expect(shares(app)).toHaveCount(2);
    await app.expectAccessible();
    for (const command of commands) {
      await app.command(command);
      await expect(app.page.getByRole('dialog')).toBeVisible();
      await app.expectAccessible();
      await app.page.keyboard.press('Escape');
    }
  }
});
