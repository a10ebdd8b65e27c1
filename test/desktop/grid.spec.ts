import { expect, test } from './support/app';
import { cell, concaveTable, newProject, openTab, pressKeys, typeKeys } from './support/editors';

test('a cost table is typed, mended and undone as in a spreadsheet', async ({ app }) => {
  const { page, editor } = app;
  const amount = (row) => cell(app, 'Groups', row, 1);
  await newProject(app, 'table');
  await app.expectAccessible();

  await amount(1).click();
  await typeKeys(app, '4\n5\n6,5\n7\nten\n1,234\n12\n');
  await expect(amount(3)).toHaveText('6.5');
  await expect(amount(5)).toHaveText('ten');
  await expect(amount(5)).toHaveAttribute('aria-invalid', 'true');
  await pressKeys(app, 'ArrowUp');
  await expect(editor.getByRole('status')).toContainText('reads two ways: type 1234 or 1.234');
  await app.expectAccessible();

  await typeKeys(app, '9');
  await pressKeys(app, 'ArrowUp', '8', 'Enter', 'F2', '0', 'Enter', 'ArrowUp');
  await expect(editor.getByRole('status')).toHaveText(
    'Costs more than a split of itself: 11.5 for B and C.',
  );
  await app.solved();
  await pressKeys(app, '1', 'Escape');
  await expect(amount(6)).toHaveText('90');
  await pressKeys(app, 'ControlOrMeta+Z');
  await expect(amount(6)).toHaveText('9');

  await pressKeys(app, 'Shift+ArrowUp', 'Shift+ArrowLeft', 'ControlOrMeta+C');
  await expect.poll(() => app.clipboard()).toBe('A + C\t8\nB + C\t9');
  await pressKeys(app, 'Delete');
  expect((await app.savedGame()).values).toEqual(['4', '5', '6.5', '7', null, null, '12']);

  await editor.getByLabel('Show').selectOption('Groups to fill in');
  await expect(editor.getByRole('rowheader')).toHaveText(['5', '6']);
  await editor.getByLabel('Filter by player').selectOption('with B');
  await expect(editor.getByRole('rowheader')).toHaveText(['6']);
  await openTab(app, 'Settings');
  await editor.getByLabel('Cannot object').check();
  await app.solved();
  await app.expectAccessible();

  await openTab(app, 'Groups');
  await amount(1).click();
  await app.paste('1.000,50\r\n2.000\r\n3.000\r\n');
  await expect(editor.getByRole('gridcell', { selected: true })).toHaveText([
    '1000.50',
    '2000',
    '3000',
  ]);
  await pressKeys(app, 'ControlOrMeta+Z');
  await expect(editor.getByRole('gridcell', { selected: true })).toHaveText(['4', '5', '6.5']);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await pressKeys(app, 'Escape', 'Tab');
  await expect(editor.getByRole('grid')).not.toBeFocused();
});

test('players are renamed, added and removed, and a refused name stays in its cell', async ({
  app,
}) => {
  const { editor } = app;
  await app.openGame(concaveTable(3));
  await openTab(app, 'Players');
  await cell(app, 'Players', 1, 0).click();
  await typeKeys(app, 'Ash\nAsh\n');
  await expect(editor.getByRole('status')).toHaveText('The name "Ash" is taken.');
  await cell(app, 'Players', 3, 0).click();
  await expect(editor.getByRole('textbox').or(editor.getByRole('combobox'))).toHaveValue('Ash');
  await app.expectAccessible();
  await typeKeys(app, 'by\n\nDale\nElm\n');

  await editor.getByRole('rowheader', { name: '3' }).click();
  await pressKeys(app, 'Delete');
  await editor.getByRole('button', { name: 'Add column' }).click();
  await typeKeys(app, 'population\n');
  await expect(editor.getByRole('grid')).toBeFocused();
  await typeKeys(app, '120\n');

  const { players, values } = await app.savedGame();
  expect(players).toEqual([{ name: 'Ash', population: '120' }, 'Ashby', 'Dale', 'Elm']);
  expect(values).toEqual([...concaveTable(2).values, ...Array(12).fill(null)]);
  await editor.getByRole('button', { name: 'See groups' }).click();
  await expect(editor.getByRole('grid', { name: 'Groups' })).toBeVisible();
});

test('every one of a million rows can be reached and edited', async ({ app }) => {
  const { page, editor } = app;
  const game = concaveTable(20);
  await app.openGame(game);
  const grid = editor.getByRole('grid');
  const last = game.values.length;

  await cell(app, 'Groups', 1, 1).click();
  await page.mouse.wheel(0, 28 * 10);
  await expect(cell(app, 'Groups', 11, 1)).toBeInViewport({ ratio: 1 });
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(cell(app, 'Groups', last, 1)).toBeInViewport({ ratio: 0.9 });
  await expect(cell(app, 'Groups', last, 1)).toHaveText(String(game.values.at(-1)));
  expect(await grid.getByRole('row').count()).toBeLessThan(50);

  await pressKeys(app, 'ControlOrMeta+End', 'ArrowUp');
  await typeKeys(app, '99999999\n');
  await expect(cell(app, 'Groups', last - 1, 0)).toHaveText('Players 2–20');
  await editor.getByLabel('Filter by player').selectOption('with Town 20');
  await expect(editor.getByRole('status')).toHaveText('524,288 of 1,048,575 groups');
  await grid.focus();
  await pressKeys(app, 'ControlOrMeta+End', 'ArrowUp');
  await expect(editor.getByRole('status')).toContainText('Costs more than a split');

  await pressKeys(app, 'Delete', 'ControlOrMeta+Home');
  await editor.getByRole('button', { name: `Go to row ${last - 1}` }).click();
  await expect(editor.getByRole('status')).toContainText('no amount yet');
});

test('the Talmud is typed into the bankruptcy form', async ({ app }) => {
  await newProject(app, 'bankruptcy');
  await app.editor.getByLabel('Estate').pressSequentially('200,0');
  await expect(app.editor.getByLabel('Estate')).toHaveValue('200,0');
  await cell(app, 'Players', 1, 0).click();
  await typeKeys(app, 'First\t100\nSecond\t200\nThird\t300\n');
  await app.solved();
  await expect(app.editor).toContainText('The claims add up to 600.');
  await expect(app.results.getByRole('row', { name: 'Second' }).first()).toContainText('75');
  await app.expectAccessible();
});

test('a facility gets a curve of points, or a power law', async ({ app }) => {
  const { editor } = app;
  await newProject(app, 'facilities');
  await openTab(app, 'Players');
  await cell(app, 'Players', 1, 1).click();
  await typeKeys(app, '1\n2\n3\n');
  await openTab(app, 'Facilities');
  await cell(app, 'Points of the curve', 1, 0).click();
  await typeKeys(app, '2\t10\n4\t30\n');
  await expect(cell(app, 'Points of the curve', 2, 1)).toHaveAttribute('aria-invalid', 'true');
  await cell(app, 'Points of the curve', 2, 1).click();
  await typeKeys(app, '14\n');
  await app.solved();
  await expect(editor.getByRole('img', { name: 'against demand' }).locator('circle')).toHaveCount(
    2,
  );
  await app.expectAccessible();

  await editor.getByRole('button', { name: 'Power law' }).click();
  await editor.getByLabel('Coefficient').fill('3');
  await editor.getByLabel('Exponent').fill('0,6');
  await app.solved('numerical');
  await app.expectAccessible();
  await editor.getByRole('button', { name: 'Points' }).click();
  expect((await app.savedGame()).facilities[0].curve.join(' ')).toBe('2,10 4,14');
});

test('the other editors are accessible, in the dark theme too', async ({ app }) => {
  await app.setTheme('dark');
  for (const example of ['birmingham', 'catalonia', 'houses', 'hauliers']) {
    await app.openExample(example);
    await app.solved();
    await app.expectAccessible();
  }
});
