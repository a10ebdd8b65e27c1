import { expect, test } from './support/app';
import {
  cell,
  map,
  newProject,
  openTab,
  pressKeys,
  streetNetwork,
  typeKeys,
} from './support/editors';

/** The mouse, in pixels from the map's top left corner. */
async function mouseOn(app) {
  const { x, y } = await map(app).boundingBox();
  const { mouse } = app.page;
  return {
    click: ([left, top], options?) => mouse.click(x + left, y + top, options),
    async drag(from, to) {
      await mouse.move(x + from[0], y + from[1]);
      await mouse.down();
      await mouse.move(x + to[0], y + to[1], { steps: 3 });
      await mouse.up();
    },
  };
}

const selectionText = (app) => app.editor.getByRole('status').first();

test('errand 3: a network is drawn, priced and changed, and the shares follow', async ({ app }) => {
  const { editor, page } = app;
  await newProject(app, 'network');
  await app.expectAccessible();
  const mouse = await mouseOn(app);
  const places = [
    [50, 120],
    [130, 50],
    [210, 50],
    [290, 50],
    [370, 50],
    [130, 190],
    [210, 190],
    [290, 190],
    [370, 190],
  ];
  for (const place of places) await mouse.click(place);

  // Two chains of four sites from the source; the pipes of the second cost twice as much.
  for (const [from, to, cost] of [
    [0, 1, 30],
    [1, 2, 30],
    [2, 3, 30],
    [3, 4, 30],
    [0, 5, 60],
    [5, 6, 60],
    [6, 7, 60],
    [7, 8, 60],
  ]) {
    await mouse.drag(places[from], places[to]);
    await typeKeys(app, `${cost}\n`);
  }
  await app.solved();
  // On a chain of equal pipes the sites pay 1/2, 3/4, 7/8 and 15/8 of a pipe, by the airport formula.
  const share = (site) => app.results.getByRole('row', { name: `Site ${site}` }).first();
  await expect(share(1)).toContainText('15.00');
  await expect(share(4)).toContainText('56.25');
  await expect(share(8)).toContainText('112.50');
  await expect(editor.getByRole('list', { name: 'Legend' })).toContainText('Cheapest tree');
  await app.expectAccessible();

  // A click on a pipe finds its row, and typing on either changes both.
  await mouse.click([330, 190]);
  await expect(cell(app, 'Edges', 8, 2)).toHaveAttribute('aria-selected', 'true');
  await typeKeys(app, '70,5\n');
  await expect(cell(app, 'Edges', 8, 2)).toHaveText('70.5');
  await expect(share(8)).toContainText('123.00');
  await cell(app, 'Edges', 8, 2).click();
  await typeKeys(app, '61\n');
  await mouse.click([330, 190]);
  await expect(selectionText(app)).toHaveText('Site 7 – Site 8: 61');

  await mouse.click(places[8]);
  await typeKeys(app, 'Site 1\n');
  await expect(editor.getByRole('alert')).toHaveText('The name "Site 1" is taken.');
  await typeKeys(app, '0\n');
  await expect(selectionText(app)).toContainText('Site 10: share 113.50');

  await editor.getByRole('button', { name: 'Select', exact: true }).click();
  const before = await app.savedGame();
  await mouse.drag(places[8], [380, 140]);
  const { x, y } = before.positions[8];
  expect((await app.savedGame()).positions[8]).toEqual({ node: 'Site 10', x: x + 10, y: y + 50 });
  await pressKeys(app, 'ControlOrMeta+Z');
  expect(await app.savedGame()).toEqual(before);

  await mouse.click(places[1], { button: 'right' });
  await page.getByRole('menuitem', { name: 'Make junction' }).click();
  await mouse.click([250, 120]);
  await page.keyboard.down('Shift');
  await mouse.drag([260, 20], [400, 90]);
  await page.keyboard.up('Shift');
  await expect(selectionText(app)).toHaveText('2 nodes');
  await pressKeys(app, 'Delete');
  await app.solved();
  await expect(share(2)).toContainText('60.00');

  await openTab(app, 'Routing');
  await editor.getByLabel('Shortest path').check();
  await app.expectAccessible();
  expect(await app.savedGame()).toMatchObject({
    routing: 'shortest-path',
    players: ['Site 2', 'Site 5', 'Site 6', 'Site 7', 'Site 10'],
  });
});

test('a network is drawn by keyboard alone', async ({ app }) => {
  await newProject(app, 'network');
  await map(app).focus();
  await pressKeys(app, 'Control+Enter', 'Control+Enter');
  await typeKeys(app, 'Mill\n');
  await pressKeys(app, 'Shift+ArrowLeft', 'Enter');
  await typeKeys(app, '12\n');
  await app.solved();
  await pressKeys(app, 'ArrowRight', 'Alt+ArrowUp', 'Alt+ArrowUp');
  await expect(selectionText(app)).toHaveText('Mill: share 12');
  expect(await app.savedGame()).toMatchObject({
    edges: [{ from: 'Mill', to: 'Source', cost: '12' }],
    positions: [
      { node: 'Source', y: 0 },
      { node: 'Mill', y: 20 },
    ],
  });

  await pressKeys(app, 'ArrowLeft', 'Delete');
  await expect(app.page.getByText('A network needs its source.')).toBeVisible();
});

test('dragging out from a buyer draws a seller and their pair', async ({ app }) => {
  await newProject(app, 'assignment');
  const mouse = await mouseOn(app);
  await mouse.click([100, 60]);
  await mouse.click([100, 180]);
  await mouse.drag([100, 60], [300, 120]);
  await typeKeys(app, '5\n');
  await mouse.drag([300, 120], [100, 180]);
  await typeKeys(app, '3\n');
  await app.solved();
  expect((await app.savedGame()).pairs).toEqual([
    { from: 'Buyer 1', to: 'Seller 1', value: '5' },
    { from: 'Buyer 2', to: 'Seller 1', value: '3' },
  ]);
});

test('a network without positions is laid out, and gets them only when edited', async ({ app }) => {
  const { positions, ...game } = streetNetwork(20, 20);
  await app.openGame(game);
  await app.solved();
  await expect(app.editor.getByText('Laying out')).toBeHidden();
  await map(app).press('ArrowRight');
  await expect(selectionText(app)).toContainText('share');
  expect(await app.savedGame()).not.toHaveProperty('positions');

  await app.editor.getByRole('button', { name: 'Lay out automatically' }).click();
  await expect.poll(async () => (await app.savedGame()).positions?.length).toBe(positions.length);
});
