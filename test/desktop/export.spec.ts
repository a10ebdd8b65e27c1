import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from './support/app';
import { openView, THREE_TOWNS } from './support/results';

const dialogOf = (app) => app.page.getByRole('dialog', { name: 'Export' });

async function choose(app, target) {
  await app.command('file.export');
  await dialogOf(app).getByRole('radio', { name: target }).check();
}

async function save(app, name) {
  const path = join(app.folder, name);
  await app.answerSave(path);
  await dialogOf(app).getByRole('button', { name: 'Export…' }).click();
  await expect(app.page.getByText(`Saved ${name}.`)).toBeVisible({ timeout: 60_000 });
  await expect(dialogOf(app)).toBeHidden();
  return path;
}

test('a report holds the chosen sections and splits, in every format', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await openView(app, 'Compare');
  await app.results.getByRole('checkbox', { name: 'Shapley value' }).uncheck();

  await choose(app, /^PDF/);
  await dialogOf(app).getByLabel('Title').fill('For the board');
  await dialogOf(app)
    .getByRole('checkbox', { name: /^Party by party/ })
    .uncheck();
  const text = execFileSync('pdftotext', [await save(app, 'board.pdf'), '-'], { encoding: 'utf8' });
  for (const part of ['For the board', '596.67', 'By population']) expect(text).toContain(part);
  expect(text).not.toMatch(/Party by party|Shapley/);

  await choose(app, /^Web page/);
  expect(readFileSync(await save(app, 'board.html'), 'utf8')).toMatch(/<svg[^]*Who pays what/);
  await choose(app, /^Excel/);
  const sheets = await readWorkbook(await save(app, 'board.xlsx'));
  expect(sheets.flatMap(({ data }) => data.flat())).toContain(596.67);
  await choose(app, /^CSV/);
  expect(readFileSync(await save(app, 'board.csv'), 'utf8')).toMatch(/Cedar,.*96\.66/);
});

test('the proof, the inputs and a blank workbook are saved', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await choose(app, /^Proof/);
  const proof = JSON.parse(readFileSync(await save(app, 'towns.proof.json'), 'utf8'));
  expect(proof).toMatchObject({ rule: 'nucleolus', shares: ['1790/3', '1100/3', '290/3'] });

  const cellsOf = async (path) => (await readWorkbook(path)).flatMap(({ data }) => data.flat());
  await choose(app, /^Inputs/);
  expect(await cellsOf(await save(app, 'inputs.xlsx'))).toContain(1030);
  await choose(app, /^Blank workbook/);
  const blank = await cellsOf(await save(app, 'blank.xlsx'));
  expect(blank).toContain('Cedar');
  expect(blank).not.toContain(1030);
});

test('the dialog says what stands in the way, and stays open', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await app.results.getByRole('combobox', { name: 'Rule' }).selectOption('Shapley value');
  const dialog = dialogOf(app);
  const start = dialog.getByRole('button', { name: 'Export…' });
  await choose(app, /^Proof/);
  await expect(dialog).toContainText('Proofs are for the nucleolus');
  await expect(start).toBeDisabled();

  await dialog.getByRole('radio', { name: /^CSV/ }).check();
  await dialog.getByRole('checkbox', { name: /^Shares/ }).uncheck();
  await expect(dialog).toContainText('Choose at least one section.');
  await dialog.getByRole('checkbox', { name: /^Shares/ }).check();
  await app.answerSave(join(app.folder, 'no such folder', 'shares.csv'));
  await start.click();
  await expect(dialog.getByRole('status')).toContainText('shares.csv');
  await save(app, 'shares.csv');
});
