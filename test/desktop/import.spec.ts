import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/app';
import { cell, map, newProject, openTab, streetNetwork, typeKeys } from './support/editors';

const skane = JSON.parse(readFileSync('test/fixtures/published/skane.json', 'utf8'));
const preview = (app) => app.page.getByRole('dialog', { name: 'Import' });
const importButton = (app) => preview(app).getByRole('button', { name: 'Import' });

async function dropFile(app, name, content) {
  writeFileSync(join(app.folder, name), content);
  await app.drop(join(app.folder, name));
}

test('errand 2: 63 pasted rows become a comparison and a PDF', async ({ app }) => {
  const { page, editor, results } = app;
  const rows = skane.game.coalitions.map(
    ({ members, value }) => `${members.join('+')}\t${value.replace('.', ',')}`,
  );
  await newProject(app, 'table');
  await cell(app, 'Groups', 1, 0).click();
  await app.paste(['Towns\tValue', ...rows].join('\r\n'));

  await expect(preview(app).getByRole('region', { name: 'First rows' })).toContainText('21,95');
  await expect(importButton(app)).toBeDisabled();
  await app.expectAccessible();
  await preview(app).getByRole('radio', { name: /cost/i }).check();
  await expect(preview(app)).toContainText('A cost table of 6 players and 63 groups');
  await expect(preview(app)).toContainText('Decimal comma');
  await preview(app).getByLabel('Name').fill('Water for six towns');
  await preview(app).getByLabel('Unit').fill('MSEK');
  await app.expectAccessible();
  await app.opening(() => page.keyboard.press('Enter'));
  await app.solved();

  await openTab(app, 'Players');
  await editor.getByRole('button', { name: 'Add column' }).click();
  await typeKeys(app, 'population\n');
  await expect(editor.getByRole('grid')).toBeFocused();
  await app.paste('10 000\n20 000\n5 000\n15 000\n25 000\n25 000');
  await results.getByRole('tab', { name: 'Compare' }).click();
  await expect(results.getByRole('columnheader', { name: 'population' }).first()).toBeVisible();
  // The nucleolus is published; H has a fifth of the people, and the total is 83.82.
  const townH = results.getByRole('row', { name: /^H\b/ }).first();
  await expect(townH).toContainText(/12\.0[56]/);
  await expect(townH).toContainText(/16\.7[67]/);

  const pdf = join(app.folder, 'Board.pdf');
  await app.answerSave(pdf);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('dialog').getByRole('radio', { name: 'PDF' }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  await expect.poll(() => existsSync(pdf), { timeout: 60_000 }).toBe(true);
  const text = execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' });
  for (const expected of [
    /Water for six towns/,
    /MSEK/,

    /Nucleolus +20\.35 +12\.06/,
    /By population +8\.38 +16\.76/,
  ]) {
    expect(text).toMatch(expected);
  }
});

function epanetText({ source, edges, positions }) {
  return [
    '[JUNCTIONS]',
    ...positions.slice(1).map(({ node }) => `${node} 20 1.5`),
    '[RESERVOIRS]',
    `${source} 60`,
    '[PIPES]',
    ...edges.map(({ from, to, cost }, k) => `P${k} ${from} ${to} ${cost} 150 120`),
    '[COORDINATES]',
    ...positions.map(({ node, x, y }) => `${node} ${x} ${y}`),
    '[OPTIONS]',
    'UNITS LPS',
    '[END]',
  ].join('\r\n');
}

/** How many pixels of the map have the colour of a lit group, in the light theme. */
const litPixels = (app) =>
  map(app).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const isLit = (k) => data[k] > 190 && data[k + 1] < 90 && data[k + 2] > 130;
    return data.filter((_, k) => k % 4 === 0 && isLit(k)).length;
  });

test('errand 4: an EPANET file is priced, and a customer shows its limiting group', async ({
  app,
}) => {
  const { editor, results } = app;
  const streets = streetNetwork(21, 15);
  await app.setTheme('light');
  await dropFile(app, 'Streets.inp', epanetText(streets));
  const price = preview(app).getByLabel('What does a metre of pipe cost?');
  await expect(price).toBeFocused();
  await price.fill('plenty');
  await expect(preview(app).getByRole('alert')).toContainText('plenty');
  await expect(importButton(app)).toBeDisabled();
  await price.fill('85,50');
  await expect(preview(app)).toContainText('A network of 314 players and 314 edges');
  await expect(preview(app)).not.toContainText('--');
  await app.expectAccessible();
  await app.opening(() => importButton(app).click());
  await app.solved('proved', 90_000);

  const game = await app.savedGame();
  expect(Number(game.edges[0].cost)).toBe(85.5 * streets.edges[0].cost);
  expect(game.positions.slice(1)).toEqual(streets.positions.slice(1));
  expect(await litPixels(app)).toBe(0);

  // The map fits its frame, so the middle of the streets is the middle of the map.
  await map(app).click();
  await expect(editor.getByRole('status').first()).toContainText('J157: share');
  await expect(results).toContainText('The share of J157 is limited by');
  await expect(editor.getByRole('list', { name: 'Legend' })).toContainText(/Group of \d+ player/);
  await expect.poll(() => litPixels(app)).toBeGreaterThan(20);
  await app.expectAccessible();
  await map(app).press('Escape');
  await expect.poll(() => litPixels(app)).toBe(0);
});

test('a bare list of values is asked for its order and sense', async ({ app }) => {
  await app.paste('v <- c(4, 5, 7, 6, 8, 9, 12)');
  const groups = preview(app)
    .getByRole('group')
    .filter({ has: app.page.getByRole('radio') });
  for (let answered = 0; answered < 2; answered++) {
    await groups.nth(answered).getByRole('radio').first().check();
  }
  await app.opening(() => importButton(app).click());
  expect(await app.savedGame()).toMatchObject({ sense: 'cost', order: 'binary' });
  await expect(cell(app, 'Groups', 3, 0)).toHaveText('1 + 2');
});

test('an unfinished game is imported to be mended, and a malformed one is refused', async ({
  app,
}) => {
  const game = { format: 'costshare/1', kind: 'voting', quota: 2 };
  await dropFile(app, 'Broken.game.json', JSON.stringify({ ...game, players: 5 }));
  await expect(preview(app).getByRole('alert')).toContainText('players: must be a list');
  await expect(importButton(app)).toBeDisabled();
  await app.page.keyboard.press('Escape');

  const players = [{ name: '<b>Greens</b>', weight: 'many' }];
  await dropFile(app, 'Council.game.json', JSON.stringify({ ...game, players }));
  await expect(preview(app)).toContainText('needs mending');
  await app.opening(() => importButton(app).click());
  await expect(cell(app, 'Players', 1, 0)).toHaveText('<b>Greens</b>');
  await expect(cell(app, 'Players', 1, 1)).toHaveAttribute('aria-invalid', 'true');
});
