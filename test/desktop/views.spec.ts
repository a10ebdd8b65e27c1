import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/app';
import { button, chain, chart, expectRow, expectRows, openView } from './support/results';
import { rowsOf, table, THREE_TOWNS } from './support/results';

test('Shares adds up, shows fractions, and can be taken away', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await expectRow(app, 'Shares', 'Cedar | 150.00 | 96.67 | 53.33 | 35.6%');
  await button(app, 'Round them to add up').click();
  await expectRows(app, 'Shares', [
    'Ash | 650.00 | 596.67 | 53.33 | 8.2%',
    'Birch | 420.00 | 366.67 | 53.33 | 12.7%',
    'Cedar | 150.00 | 96.66 | 53.34 | 35.6%',
    'Total | 1,220.00 | 1,060.00 | 160.00 | 13.1%',
  ]);
  await expect(app.results.getByRole('status')).toContainText('is stable');
  await button(app, 'Fractions').click();
  await expectRow(app, 'Shares', 'Ash | 650 | 1790/3 | 160/3 | 8.2%');
  await button(app, 'Fractions').click();
  await app.results.getByLabel('Decimals').selectOption('0');
  await expectRow(app, 'Shares', 'Cedar | 150 | 96 | 54 | 35.6%');

  await table(app, 'Shares').click({ button: 'right' });
  await app.page.getByRole('menuitem', { name: 'Copy table' }).click();
  await expect.poll(() => app.clipboard()).toContain('Ash\t650\t597\t53\t8.2%\nBirch');
  await button(app, 'Share').click();
  await button(app, 'Share').click();
  await app.results.getByRole('group', { name: 'Shares' }).press('ControlOrMeta+c');
  await expect.poll(() => app.clipboard()).toContain('%\nCedar\t150\t96\t54\t35.6%\nBirch');

  for (const format of ['SVG', 'PNG']) {
    await app.answerSave(join(app.folder, `chart.${format}`));
    await button(app, 'Options for Who pays what').press('Enter');
    await app.page.getByRole('menuitem', { name: `Save as ${format}` }).press('Enter');
    await expect(app.page.getByText(`Saved chart.${format}.`)).toBeVisible();
  }
  const svg = readFileSync(join(app.folder, 'chart.SVG'), 'utf8');
  expect(svg).toMatch(/^<svg.*Ash: 597/);
  const png = readFileSync(join(app.folder, 'chart.PNG'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 2040]);
});

test('the rule can be changed, and one that does not apply says why', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  const rule = app.results.getByRole('combobox', { name: 'Rule' });
  await rule.selectOption('Proportional');
  await app.results.getByRole('combobox', { name: 'By' }).selectOption('population');
  await expectRow(app, 'Shares', 'Cedar | 150 | 212 | -62 | -41.3%');
  await expect(app.results.getByRole('status')).toContainText('not stable');

  await rule.selectOption("Bird's rule");
  await expect(app.results.getByText("Bird's rule: no answer for this game")).toBeVisible();
  await expect(app.results.locator('.outdated')).toContainText('212');
  await button(app, 'Use the nucleolus').click();
  await app.results.getByRole('combobox', { name: 'Method' }).selectOption('PREKER');
  await expect(app.statusLine).toContainText('PREKER');
  await expectRow(app, 'Shares', 'Ash | 650.00 | 596.67 | 53.33 | 8.2%');
});

test('Why names the limiting groups, and the subsidy when no split is stable', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await table(app, 'Shares').getByRole('row', { name: 'Birch' }).dblclick();
  await expect(app.results.getByLabel('Explain the share of')).toHaveValue('Birch');
  await expectRow(app, 'Hurt by a higher share', 'Birch | 420.00 | 366.67 | 53.33');
  // Birch adds 1,060 - 800 to the others.
  await expect(app.results.getByRole('definition').last()).toHaveText('260.00 to 420.00');
  await app.results.getByText('Properties of this game').click();
  await expect(app.results.getByText(/subadditive.*: yes/i)).toBeVisible();

  // The three pairs, each taken half, can get 120.
  await app.openGame({ ...THREE_TOWNS, sense: 'gain', values: [0, 0, 0, 90, 80, 70, 105] });
  await expectRow(app, 'Shares', 'Ash | 45 | 42.9%');
  await openView(app, 'Why');
  await expect(app.results.getByText('It would take a subsidy of 15 EUR')).toBeVisible();
  await expectRow(app, 'The groups that prove it', 'Ash and Cedar | 80 | 1/2');
});

test('Compare and Surpluses set the rules against each other', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await openView(app, 'Compare');
  // The Shapley value gives Birch 80/6 + 160/3 of the savings.
  await expectRow(app, 'Shares side by side', 'Birch | 366.67 | 318.00 | 353.33');
  await expectRow(app, 'Rules and proposals', 'By population | Cedar | -62.00 | No');
  await app.results.getByRole('checkbox', { name: 'Equal split' }).check();
  await expectRow(app, 'Shares side by side', 'Birch | 366.67 | 318.00 | 353.33 | 353.33');
  await expect(chart(app, 'Shares under each split')).toContainText('Cedar, Equal split: 353.333');
  await app.results.getByText(/No answer for this game: .*Folk rule/).click();
  await expect(app.results.getByRole('definition').last()).toContainText('network');

  await openView(app, 'Surpluses');
  await app.results.locator('[data-cells]').hover({ force: true, position: { x: 5, y: 120 } });
  await expect(
    app.results.getByText('Cedar against Ash: 53.33 EUR, the margin of Cedar.'),
  ).toBeVisible();
  await app.results.getByRole('group', { name: 'Heat map' }).press('ArrowUp');
  await expect(
    app.results.getByText('Birch against Ash: 53.33 EUR, the margin of Birch.'),
  ).toBeVisible();

  await button(app, 'Sorted margins').click();
  await button(app, 'Data of Margins of the worst-off groups').click();
  await expectRow(app, 'Margins', 'Ash and Cedar | Nucleolus | 106.67');
  await expectRow(app, 'Margins', 'Ash and Cedar | By population | 58.00');

  await button(app, 'Triangle').click();
  await expect(chart(app, 'The stable splits')).toContainText(
    'Shapley value: 603.333 / 353.333 / 103.333',
  );
});

test('Convergence steps through every method, and the heat map follows', async ({ app }) => {
  await app.openGame({ ...THREE_TOWNS, values: [650, 420, 150, 950, 750, 500, 1060] });
  await openView(app, 'Convergence');
  await expect(chart(app, 'Bounds closing')).toBeVisible();
  const methods = [
    ['Ellipsoid method', 'Volume of the ellipsoid'],
    ['PREKER', 'Distance from the final shares'],
    ['Transfers', 'Largest imbalance'],
  ];
  for (const [method, title] of methods) {
    await app.results.getByRole('checkbox', { name: method, exact: true }).check();
    await expect(chart(app, title)).toBeVisible();
  }
  await app.results.getByLabel('Run to step through').selectOption('Transfers');
  await button(app, 'Data of Surpluses between players').click();
  const asymmetry = async () => {
    const cells = (await rowsOf(app, 'Surpluses')).map((row) => row.split(' | '));
    const surplus = (a, b) => Number(cells.find(([i, j]) => i === a && j === b)[2]);
    return Math.max(...cells.map(([i, j]) => surplus(i, j) - surplus(j, i)));
  };
  await expect.poll(asymmetry).toBeLessThan(0.02);
  await app.results.getByRole('slider', { name: 'Step' }).press('Home');
  await expect(app.results.getByText(/^Step 1 of/)).toBeVisible();
  await expect.poll(asymmetry).toBeGreaterThan(1);
});

test('What if moves each amount', async ({ app }) => {
  await app.openGame(THREE_TOWNS);
  await openView(app, 'What if');
  await app.results.getByLabel('Move each by').fill('1');
  await button(app, 'Data of What moves this share').click();
  // Ash bears a third of a change in the total, and two thirds of one in its own cost.
  await expectRow(app, 'Share of Ash', 'Ash + Birch + Cedar | 1,060 | 593.13 | 600.20');
  await expectRow(app, 'Share of Ash', 'Ash | 650 | 592.33 | 601.00');
});

test('thousands of players scroll, can be found, and long work can be stopped', async ({ app }) => {
  await app.openGame(chain(1500));
  await app.solved();
  const shares = app.results.getByRole('group', { name: 'Shares' });
  await shares.press('End');
  await expect(table(app, 'Shares').getByRole('row', { name: 'Site 1500' })).toBeInViewport();
  expect((await rowsOf(app, 'Shares')).length).toBeLessThan(30);
  await expect(app.results.getByText('The share of Site 1500 is limited by')).toBeVisible();
  await app.results.getByLabel('Find in Shares').fill('site 1234');
  await expectRows(app, 'Shares', [
    expect.stringMatching(/^Site 1234 \| 14,808/),
    expect.stringMatching(/^Total \| 13,509,000\S* \| 18,000/),
  ]);

  await openView(app, 'What if');
  await button(app, 'Start').click();
  await expect(app.results.getByRole('progressbar')).toBeVisible();
  await button(app, 'Stop').click();
  await expect(app.results.getByRole('progressbar')).toBeHidden();
  await expect(app.results).toContainText(/stopped|time ran out/i);
});

test('a single player gets an answer or a plain word in every view', async ({ app }) => {
  await app.openGame({ ...THREE_TOWNS, players: ['Ash'], values: [650] });
  await expectRow(app, 'Shares', 'Ash | 650 | 650 | 0 | 0.0%');
  const words = {
    Why: 'Ash pays 650 EUR',
    Compare: 'Shapley value',
    Surpluses: 'this game has one',
    Convergence: 'no steps to show',
    'What if': 'Ash, 10% higher: 715',
  };
  for (const [view, text] of Object.entries(words)) {
    await openView(app, view);
    await expect(app.results).toContainText(text);
  }
});

for (const theme of ['light', 'dark'] as const) {
  test(`every view is accessible in the ${theme} theme`, async ({ app }) => {
    test.slow();
    await app.setTheme(theme);
    await app.openGame(THREE_TOWNS);
    async function check(shown) {
      await expect(shown).toBeVisible();
      await expect(app.results.locator('.outdated, progress')).toHaveCount(0);
      await app.expectAccessible();
    }
    await table(app, 'Shares').getByRole('row', { name: 'Ash' }).click();
    await check(button(app, 'More'));
    await openView(app, 'Compare', 'Proposed splits');
    await button(app, 'New proposal').click();
    await button(app, "Start from the rule's shares").click();
    await check(table(app, 'The worst-off groups'));
    const views = [
      ['Why', undefined, table(app, 'Hurt by a higher share')],
      ['Compare', 'Side by side', app.results.getByText(/No answer .*Folk rule/)],
      ['Surpluses', 'Heat map', chart(app, 'Surpluses between players')],
      ['Surpluses', 'Sorted margins', chart(app, 'Margins of the worst-off groups')],
      ['Surpluses', 'Triangle', chart(app, 'The stable splits')],
      ['Convergence', undefined, chart(app, 'Surpluses between players')],
      ['What if', 'An amount moves', chart(app, 'What moves this share')],
      ['What if', 'All are uncertain', table(app, 'Likely shares')],
      ['What if', 'A player leaves', table(app, 'Nucleolus in both')],
    ];
    for (const [view, mode, shown] of views) {
      await openView(app, view, mode);
      await check(shown);
    }
    await app.opening(() => button(app, 'Copy as a scenario').click());
    await check(table(app, 'Nucleolus in both').getByRole('columnheader', { name: 'Without Ash' }));
    await app.command('file.export');
    await check(app.page.getByRole('dialog', { name: 'Export' }));
  });
}
