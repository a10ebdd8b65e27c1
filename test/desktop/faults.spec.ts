import { execFile } from 'node:child_process';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Random } from '../../app/numbers/random';
import { expect, test } from './support/app';
import { cell } from './support/editors';
import { examplePath, heading, libraryRow, pair, press, typeAmount } from './support/frame';

/** Gives code that is evaluated in the main process a `load`, which is the app's own `require`. */
const allowLoading = (app) =>
  app.electron.evaluate(({ app }) => {
    const modules = process.getBuiltinModule?.('module') ?? process.mainModule.require('module');
    globalThis.load = modules.createRequire(`${app.getAppPath()}/package.json`);
  });

test('an app that is killed while it saves keeps what it showed as saved', async ({ app }) => {
  const random = new Random(3);
  await app.openGame(pair());
  for (const amount of [13, 15, 17]) {
    await typeAmount(app, 3, `${amount}`);
    await app.saved();
    await typeAmount(app, 3, `${amount + 1}`);
    // The autosave starts 400 ms after an edit.
    await app.page.waitForTimeout(random.integer(340, 430));
    await app.kill();
    await app.start();
    await expect(cell(app, 'Groups', 3, 1)).toHaveText(new RegExp(`^(${amount}|${amount + 1})$`));
  }
});

test('quitting in the middle of a cell keeps what was typed', async ({ app }) => {
  await app.openGame(pair());
  await cell(app, 'Groups', 3, 1).click();
  await app.page.keyboard.type('19');
  await app.restart();
  await expect(cell(app, 'Groups', 3, 1)).toHaveText('19');
});

test('on a full disk the work stays in the window until it can be saved', async ({ app }) => {
  await app.openGame(pair());
  await allowLoading(app);
  // At its limit of pages, SQLite fails as it does on a full disk.
  await app.electron.evaluate(() => {
    const { prototype } = load('sqlite3').Database;
    const { exec } = prototype;
    globalThis.pages = 1;
    prototype.exec = function (sql, done) {
      return exec.call(this, `PRAGMA max_page_count = ${globalThis.pages}; ${sql}`, done);
    };
  });
  const notes = 'More than the disk will take. '.repeat(1000);
  await press(app, 'Notes and unit');
  await app.page.getByRole('textbox', { name: 'Notes' }).fill(notes);
  await press(app, 'Done');
  await expect(app.page.getByRole('alert').filter({ hasText: 'The disk is full' })).toBeVisible();
  await expect(app.statusLine).toContainText('Not saved');

  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await press(app, 'Go back');
  await app.electron.evaluate(() => (globalThis.pages = 100_000));
  expect((await app.savedGame()).notes).toBe(notes);
});

test('a damaged library is left as it is, and its backup is offered', async ({ app }) => {
  await app.openGame(pair('Precious'));
  await app.quit();
  truncateSync(app.library, 9000);
  const damaged = readFileSync(app.library);

  await app.start();
  await expect(app.page.getByRole('alert')).toContainText('damaged');
  await app.expectAccessible();
  await app.openGame(pair('Meanwhile'));
  await app.solved();
  await expect(app.statusLine).toContainText('Not saved');

  await app.answerSave(join(app.folder, 'Recovered.costshare'));
  await press(app, 'Open a copy of its backup…');
  await expect(libraryRow(app, 'Precious')).toBeVisible();
  expect(readFileSync(app.library).equals(damaged)).toBe(true);
});

test('a second instance hands its file to the first, and ends', async ({ app }) => {
  await promisify(execFile)(app.runtime.executable, [...app.args, examplePath('talmud')]);
  await expect(heading(app)).toContainText('Three widows');
});

test('a worker that dies costs a message and no data', async ({ app }) => {
  await app.openGame(pair());
  await app.solved();
  await allowLoading(app);
  await app.electron.evaluate(() => {
    const { prototype } = load('node:worker_threads').Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function (message) {
      if (message.name !== 'solve') return postMessage.call(this, message);
      prototype.postMessage = postMessage;
      this.terminate();
    };
  });
  await typeAmount(app, 3, '14');
  await expect(app.editor.getByRole('alert')).toContainText('ended unexpectedly');
  expect((await app.savedGame()).values[2]).toBe('14');
  await app.editor.getByRole('button', { name: 'Solve again' }).click();
  await app.solved();
});
