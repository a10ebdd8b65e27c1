import { expect, test } from './support/app';
import { button, expectRow, expectRows, openView, THREE_TOWNS } from './support/results';

test('a proposal is typed in, a town leaves, and the two scenarios are compared', async ({
  app,
}) => {
  const { page, results } = app;
  await app.openGame(THREE_TOWNS);
  await openView(app, 'Compare', 'Proposed splits');
  await button(app, 'New proposal').click();
  await expect(results.getByLabel('Proposed share of Ash')).toBeFocused();
  await page.keyboard.type('500\n400\n160\n', { delay: 20 });

  await expect(results.getByRole('status')).toContainText('not stable');
  await expectRows(app, 'Who would walk out', [
    'Birch and Cedar | 530 | 560 | -30',
    'Cedar | 150 | 160 | -10',
  ]);
  await results.getByLabel('Name of the proposal').fill("Ash's offer");
  await button(app, 'Side by side').click();
  await expectRow(app, 'Rules and proposals', "Ash's offer | Birch and Cedar | -30.00 | No");

  await openView(app, 'What if', 'A player leaves');
  await results.getByLabel('Who leaves').selectOption('Cedar');
  // Ash and Birch then halve their saving of 40.
  const changes = [
    'Ash | 596.67 | 630.00 | +33.33 | 5.6%',
    'Birch | 366.67 | 400.00 | +33.33 | 9.1%',
    'Cedar | 96.67 |  | leaves | ',
    'Total | 1,060.00 | 1,030.00 | -30.00 | ',
  ];
  await expectRows(app, 'Nucleolus in both', changes);
  await app.opening(() => button(app, 'Copy as a scenario').click());
  await expect(results.getByRole('columnheader', { name: 'Without Cedar' })).toBeVisible();
  await expectRows(app, 'Nucleolus in both', changes);
  expect((await app.savedGame()).players.map(({ name }) => name)).toEqual(['Ash', 'Birch']);
});

test('a proposal can be pasted, corrected and undone, and outlasts a restart', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await openView(app, 'Compare', 'Proposed splits');
  await button(app, 'New proposal').click();
  await expect(app.results.getByLabel('Proposed share of Ash')).toBeFocused();
  await app.paste('Elm\t1\nAsh\t2\n');
  await expect(app.page.getByText('"Elm" is not a player of this game.')).toBeVisible();
  await app.paste('Town\tShare\ncedar\t100,50\nAsh\t600\nBirch\t359,50\n');
  await expect(app.results.getByRole('status')).toContainText('is stable');

  const birch = app.results.getByLabel('Proposed share of Birch');
  await birch.fill('35o');
  await expect(birch).toHaveAttribute('aria-invalid', 'true');
  await expect(app.results.getByRole('status')).toContainText('"35o" is not an amount');
  await birch.fill('350');
  await expectRow(app, 'Proposed shares', 'Total | 1,050.50 | 1,060.00 | -9.50');
  await app.command('edit.undo');
  await expect(birch).toHaveValue('359.50');

  await app.saved();
  await app.restart();
  await openView(app, 'Compare', 'Proposed splits');
  await expect(app.results.getByLabel('Proposed share of Cedar')).toHaveValue('100.50');
});
