/** Reading the result views, and a game whose answers can be worked out by hand. */
import { expect } from '@playwright/test';

/**
 * Together the towns save 160, and no pair saves more than 40. So the nucleolus gives each a third
 * of the savings, and the worst-off groups are the single towns.
 */
export const THREE_TOWNS = {
  format: 'costshare/1',
  name: 'Three towns',
  unit: 'EUR',
  kind: 'table',
  sense: 'cost',
  players: [
    { name: 'Ash', population: 500 },
    { name: 'Birch', population: 300 },
    { name: 'Cedar', population: 200 },
  ],
  order: 'size-lex',
  values: [650, 420, 150, 1030, 800, 530, 1060],
};

/** Sites in a row from the source, with links of 12. */
export const chain = (count: number) => ({
  format: 'costshare/1',
  name: 'Chain',
  kind: 'network',
  source: 'Site 0',
  routing: 'shared',
  edges: Array.from({ length: count }, (_, i) => ({
    from: `Site ${i}`,
    to: `Site ${i + 1}`,
    cost: 12,
  })),
});

export const button = (app, name) => app.results.getByRole('button', { name, exact: true });
export const table = (app, name) => app.results.getByRole('table', { name, exact: true });
export const chart = (app, name) => app.results.getByRole('img', { name, exact: true });

export async function openView(app, view: string, mode?: string) {
  await app.results.getByRole('tab', { name: view }).click();
  if (mode) await button(app, mode).click();
}

/** The rows under the header, each as its cells joined by bars. */
export const rowsOf = (app, name) =>
  table(app, name)
    .locator('tbody tr:not([aria-hidden]), tfoot tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join(' | ')),
    );

export const expectRows = (app, name, rows) => expect.poll(() => rowsOf(app, name)).toEqual(rows);

export const expectRow = (app, name, row) => expect.poll(() => rowsOf(app, name)).toContain(row);
