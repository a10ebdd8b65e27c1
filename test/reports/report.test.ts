import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { parseHTML } from 'linkedom';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { buildGame } from '../../app/kinds';
import { writeReport } from '../../app/reports/report';
import { usualRules } from '../../app/reports/sections/comparison';
import { costshare, scratch } from '../support/cli';
import { publishedGame } from '../support/published';

const write = async (file, format, options = {}) =>
  Buffer.from(await writeReport(buildGame(file), format, { file, ...options }));
const pageOf = async (file, options = {}) =>
  parseHTML((await write(file, 'html', options)).toString()).document;
const textsOf = (parent, selector) =>
  [...parent.querySelectorAll(selector)].map((e) => e.textContent);
const column = (page, section, k) => textsOf(page, `#${section} tbody td:nth-child(${k})`);
const sheetsOf = async (bytes) =>
  new Map((await readXlsxFile(bytes)).map(({ sheet, data }) => [sheet, data]));

const table = (players, values) => ({
  format: 'costshare/1',
  kind: 'table',
  sense: 'cost',
  players,
  order: 'binary',
  values,
});
/** Symmetric, so each share is 100/3. */
const THIRDS = table(['a', 'b', 'c'], [50, 50, 80, 50, 80, 80, 100]);

describe('a page', () => {
  test('of Skåne has every section that applies, and the published shares', async () => {
    const page = await pageOf(publishedGame('skane'));
    expect([...page.querySelectorAll('section')].map(({ id }) => id).join()).toBe(
      'summary,shares,comparison,parties,surpluses,convergence,inputs,method',
    );
    const shares = column(page, 'shares', 3).map(Number);
    [20.35, 12.06, 5, 8.61, 18.32, 19.49, 83.82].forEach((printed, k) =>
      expect(Math.abs(shares[k] - printed)).toBeLessThan(0.0101),
    );
    expect(textsOf(page, '#inputs tbody tr')).toHaveLength(63);
    expect(page.querySelector('#method').textContent).toContain('Kohlberg');
    expect(page.querySelectorAll('script, link, img, [src], [href]:not([href^="#"])')).toHaveLength(
      0,
    );
  });

  test('has rounded shares that add up, and says the same in its sentences', async () => {
    const page = await pageOf(THIRDS, { sections: ['parties', 'shares'], locale: 'de-DE' });
    expect(column(page, 'shares', 3)).toEqual(['33,34', '33,33', '33,33', '100,00']);
    expect(column(page, 'shares', 6)[0]).toBe('100/3');
    expect(page.querySelector('#parties li').textContent).toMatch(/^a pays 33,34\./);
    expect(page.querySelector('#summary')).toBe(null);
  });

  test('of a large network has a drawing, tables of parties, and its long tables at the back', async () => {
    const edges = Array.from({ length: 101 }, (_, k) => ({
      from: 'source',
      to: `n${k}`,
      cost: k + 1,
    }));
    const file = {
      format: 'costshare/1',
      kind: 'network',
      source: 'source',
      routing: 'shared',
      edges,
    };
    const page = await pageOf(file, { sections: ['summary', 'shares', 'parties', 'network'] });
    expect(textsOf(page, 'h2')).toEqual([
      'Summary',
      'Network',
      'Appendix A: Shares',
      'Appendix B: Party by party',
    ]);
    expect(column(page, 'summary', 3)).toEqual([
      '101',
      '100',
      '99',
      '98',
      '97',
      '96',
      '95',
      '94',
      '5,151',
    ]);
    expect(column(page, 'shares-appendix', 1)).toHaveLength(102);
  });

  test('cuts a wide table into bands that each name their rows', async () => {
    const names = ['a', 'b', 'c'];
    const huge = table(
      names,
      THIRDS.values.map((value) => `${value}e30`),
    );
    const page = await pageOf(huge, { sections: ['shares'] });
    const tables = [...page.querySelectorAll('table')];
    expect(tables.length).toBeGreaterThan(1);
    for (const each of tables) expect(textsOf(each, 'td:first-child')).toEqual([...names, 'Total']);
  });

  test.each(['talmud-200', 'birmingham-airport', 'un-security-council', 'curiel-houses'])(
    'of %s has no gaps',
    async (name) => {
      const page = await pageOf(publishedGame(name), { rules: ['equal'] });
      expect(page.body.textContent).not.toMatch(/undefined|NaN|\[object|was left out/);
      expect(page.querySelector('#summary').textContent).toContain('Proved');
    },
  );

  test('never calls sampled or iterated shares proved', async () => {
    const options = { rule: 'prekernel', method: 'transfers', sections: ['summary', 'method'] };
    const { textContent } = (await pageOf(publishedGame('skane'), options)).body;
    expect(textContent).toContain('Numerical');
    expect(textContent).not.toMatch(/proved/i);
  });
});

describe('names stay text', () => {
  const names = ['</title></svg><script>alert(1)</script>', '=HYPERLINK("x")', 'constructor'];
  const file = { ...THIRDS, players: names, name: '<b>&amp;', unit: '"><img src=x>' };

  test('in a page', async () => {
    const html = (await write(file, 'html')).toString();
    expect(html).not.toMatch(/<script|<img|<b>/);
    const { document } = parseHTML(html);
    expect(column(document, 'shares', 1).slice(0, 3)).toEqual(names);
    expect(document.querySelector('h1').textContent).toBe(file.name);
  });

  test('in a workbook, whose amounts are numbers with a format', async () => {
    const bytes = await write(file, 'xlsx');
    const rows = (await sheetsOf(bytes)).get('Shares');
    expect(rows.slice(1).map((row) => row.slice(0, 3))).toEqual([
      [names[0], 50, 33.34],
      [names[1], 50, 33.33],
      [names[2], 50, 33.33],
      ['Total', 150, 100],
    ]);
    const xml = Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join();
    expect(xml).toContain('#,##0.00');
    expect(xml).not.toMatch(/<f[ >]/);
  });

  test('in CSV', async () => {
    const rows = parse(await write(file, 'csv'), { bom: true });
    expect(rows.map(([name]) => name)).toEqual(['Player', names[0], `'${names[1]}`, names[2]]);
    expect(rows[1].slice(1, 6)).toEqual(['50.00', '33.34', '16.66', '33.3', '100/3']);
  });
});

describe('the command', () => {
  const game = scratch('thirds.game.json', THIRDS);

  test('writes the chosen sections, a proposal, and the charts as SVG files', async () => {
    const [out, folder] = [scratch('report.html'), scratch('charts')];
    const flags = ['--sections', 'comparison', '--rules', 'equal', '--shares', '60,20,20'];
    const { json } = await costshare([
      'report',
      game,
      '--out',
      out,
      '--charts',
      folder,
      ...flags,
      '--json',
    ]);
    expect(json.sections).toEqual(['comparison']);
    const { document } = parseHTML(readFileSync(out, 'utf8'));
    expect(textsOf(document.querySelector('tbody').children[1], 'td')).toEqual([
      'Proposal 1',
      'No',
      'a',
      '−10.00',
    ]);
    expect(readdirSync(folder)).toHaveLength(2);
    expect(readFileSync(json.charts[0], 'utf8')).toMatch(
      /^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/,
    );
  });

  test.each([
    [[], /--out/],
    [['--out', 'a.pdf'], /desktop/],
    [['--out', scratch('a.html'), '--sections', 'gossip'], /--sections/],
    [['--out', scratch('a.csv'), '--sections', 'network'], /None of the chosen/],
    [['--out', scratch('a.html'), '--locale', '?'], /locale/],
  ])('refuses %j', async (flags, message) => {
    const { code, err } = await costshare(['report', game, ...flags]);
    expect([code, err]).toEqual([2, expect.stringMatching(message)]);
  });
});

test('a table of parties names, for each, the group that a lower share would hurt', async () => {
  // On a chain of pipes at 8 the sites pay 4, 6, 7, ... and the last nearly 16: 8 more than it adds.
  const edges = Array.from({ length: 32 }, (_, k) => ({ from: `n${k}`, to: `n${k + 1}`, cost: 8 }));
  const file = { format: 'costshare/1', kind: 'network', source: 'n0', routing: 'shared', edges };
  const page = await pageOf(file, { sections: ['parties'] });
  const [partner, group, margin] = [4, 5, 6].map((k) => column(page, 'parties', k).at(-1));
  expect([partner, group, margin]).toEqual(['n31', 'everyone but n32', '8.00']);
});

test('equal profit is compared in a large game only where that is quick', () => {
  const star = Array.from({ length: 101 }, (_, k) => ({ from: 'hub', to: `n${k}`, cost: k + 1 }));
  const rulesFor = (edges, routing) =>
    usualRules(
      buildGame({ format: 'costshare/1', kind: 'network', source: 'hub', routing, edges }),
    );
  const looped = [...star, { from: 'n5', to: 'n6', cost: 1 }];
  expect(rulesFor(star, 'shared')).toContain('equal-profit');
  expect(rulesFor(looped.slice(1), 'own')).toContain('equal-profit');
  expect(rulesFor(looped, 'own')).not.toContain('equal-profit');
});
