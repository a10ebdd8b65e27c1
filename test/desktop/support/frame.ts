/** Finding things in the frame: the library, its menus and the dialogs. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Desktop } from './desktop';
import { cell, typeKeys } from './editors';

export const examplePath = (id: string) =>
  join(__dirname, `../../../resources/examples/${id}.game.json`);

export const exampleGame = (id: string) => JSON.parse(readFileSync(examplePath(id), 'utf8'));

/** Two players who pay 10 alone; the third row is what they pay together. */
export const pair = (name = 'Pair', together = '12') => ({
  format: 'costshare/1',
  name,
  kind: 'table',
  sense: 'cost',
  players: ['Ash', 'Birch'],
  order: 'binary',
  values: ['10', '10', together],
});

export async function typeAmount(app: Desktop, row: number, amount: string) {
  await cell(app, 'Groups', row, 1).click();
  await typeKeys(app, `${amount}\n`);
}

export const library = (app: Desktop) => app.page.getByRole('navigation', { name: 'Library' });

export const heading = (app: Desktop) => app.page.getByRole('heading', { level: 1 });

export const libraryRow = (app: Desktop, name: string) =>
  library(app).getByTitle(name, { exact: true });

export async function chooseFromMenu(app: Desktop, row: string, item: string) {
  await libraryRow(app, row).click({ button: 'right' });
  await app.page.getByRole('menuitem', { name: item }).click();
}

export const press = (app: Desktop, name: string) =>
  app.page.getByRole('button', { name, exact: true }).click();

/** The Share column of the Shares view. */
export const shares = (app: Desktop) =>
  app.results.getByRole('table', { name: 'Shares' }).locator('tbody tr > :nth-child(3)');
