import { describe, expect, it } from 'vitest';
import { costshare, scratch } from '../support/cli';
import { PAIRS, TOWNS } from '../support/examples';

const towns = scratch('towns.game.json', TOWNS);

describe('costshare check', () => {
  it('prints what scripts rely on, and exits 0 for a stable split', async () => {
    const { code, json } = await costshare(['check', towns, '--shares', '4,5,6', '--json']);
    expect(code).toBe(0);
    expect(json).toMatchObject({
      stable: true,
      total: { value: 15, exact: '15' },
      smallestMargin: { value: 1, exact: '1' },
      surpluses: [
        [null, 1, 1],
        [1, null, 1],
        [1, 1, null],
      ],
    });
  });

  it('exits 1 for an unstable split or a missed total, and 2 for bad shares', async () => {
    const leaving = await costshare(['check', towns, '--shares', '-1,8,8']);
    expect([leaving.code, leaving.out]).toEqual([
      1,
      expect.stringMatching(/^b and c +12 +16 +4$/m),
    ]);
    const short = await costshare(['check', towns, '--shares', '4,5,5', '--json']);
    expect([short.code, short.err]).toEqual([1, expect.stringContaining('1 EUR less than 15 EUR')]);
    for (const flags of [[], ['--shares', '4,5'], ['--shares', 'absent.csv']]) {
      expect(await costshare(['check', towns, ...flags])).toMatchObject({ code: 2, out: '' });
    }
  });

  it('takes the output of solve', async () => {
    const pairs = scratch('pairs.game.json', PAIRS);
    const { out: stdin } = await costshare(['solve', pairs, '--json']);
    const { json } = await costshare(['check', pairs, '--shares', '-', '--json'], { stdin });
    expect(json.sets).toEqual({ core: false, leastCore: true, prekernel: true, kernel: true });
  });
});

describe('costshare compare', () => {
  it('prints results and skipped rules', async () => {
    const { code, json } = await costshare(['compare', towns, '--json', '--round', '1']);
    expect([code, json.results.length]).toEqual([0, 14]);
    expect(json.results[0]).toMatchObject({
      rule: 'nucleolus',
      status: 'proved',
      total: { rounded: '15.0' },
    });
    expect(json.skipped.map(({ rule }) => rule)).toEqual(['bird', 'folk']);
  });

  it('sets proposals beside the rules', async () => {
    const offer = scratch('offer.csv', 'a,7\nb,4\nc,4\n');
    const { out } = await costshare([
      'compare',
      towns,
      '--rule',
      'equal',
      '--rule',
      'tau',
      '--shares',
      offer,
    ]);
    expect(out).toMatch(/^Tau value +4 +5 +6$/m);
    expect(out).toMatch(/^offer.csv +proved +no +a +/m);
  });

  it('exits 3 when the time runs out', async () => {
    const { code, json } = await costshare([
      'compare',
      towns,
      '--json',
      '--time-limit',
      '0.000001',
    ]);
    expect([code, json.skipped.length]).toEqual([3, 16]);
  });
});

describe('costshare explain', () => {
  it('explains everyone, or one player', async () => {
    expect((await costshare(['explain', towns])).out).toMatch(/^b +5 +7 +4 +4 +7$/m);
    const { json } = await costshare(['explain', towns, '--player', 'b', '--json']);
    expect(json.players).toMatchObject([
      { player: 'b', range: { low: { exact: '4' }, high: { exact: '7' } } },
    ]);
  });
});

describe('costshare what-if', () => {
  it.each([
    [[], /^a \+ b \+ c +a +3.500 +4.000 +4.500 +1.000$/m],
    [['--list'], /^a \+ c +11$/m],
    [['--without', 'a'], /^b +5.00 +5.50 +\+0.50 +\+10.0$/m],
    [['--move', 'a + b + c=-20%'], /^c +6 +5 +-1 /m],
    [[towns], /No share changes/],
    [['--runs', '5', '--seed', '3'], /In 5 runs with the seed 3/],
  ])('answers %j', async (flags, pattern) => {
    expect(await costshare(['what-if', towns, ...flags])).toMatchObject({
      code: 0,
      out: expect.stringMatching(pattern),
    });
  });

  it('takes one question at a time', async () => {
    const { code, err } = await costshare(['what-if', towns, '--without', 'a', '--runs', '5']);
    expect([code, err]).toEqual([2, expect.stringContaining('--runs does not go with --without')]);
  });
});
