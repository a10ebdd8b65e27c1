import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../app/cli/commands';
import { ProgressLine } from '../../app/cli/progress-line';
import { costshare, scratch } from '../support/cli';
import { tableFile } from '../support/games';
import { npyFile } from '../support/npy';
import { publishedGame } from '../support/published';

const skane = scratch('skane.game.json', publishedGame('skane'));

test('solve prints a table with the published shares', async () => {
  const { code, out } = await costshare(['solve', skane]);
  expect(code).toBe(0);
  expect(out).toContain('Nucleolus: proved');
  expect([...out.matchAll(/^[AHKLMT] +([\d.]+)/gm)].map((match) => match[1])).toEqual([
    '20.35',
    '12.06',
    '5.00',
    '8.61',
    '18.32',
    '19.49',
  ]);
});

test('solve --json follows the contract', async () => {
  const stdin = JSON.stringify(tableFile([4, 5, 7], { sense: 'cost' }));
  const { code, json, err } = await costshare(['solve', '-', '--json', '--round', '1'], { stdin });
  expect({ code, err }).toEqual({ code: 0, err: '' });
  expect(json).toEqual({
    rule: 'nucleolus',
    method: 'sequential-lp',
    status: 'proved',
    total: { value: 7, exact: '7', rounded: '7.0' },
    shares: [
      { player: 'a', value: 3, exact: '3', rounded: '3.0' },
      { player: 'b', value: 4, exact: '4', rounded: '4.0' },
    ],
    smallestMargin: { value: 1, exact: '1', members: [expect.stringMatching(/^[ab]$/)] },
    seconds: { read: expect.any(Number), solve: expect.any(Number), prove: expect.any(Number) },
  });
});

test('a bare list needs its order and sense, and names its players by number', async () => {
  const list = scratch('list.npy', npyFile(Float64Array.of(4, 5, 7)));
  const { json } = await costshare([
    'solve',
    list,
    '--order',
    'binary',
    '--sense',
    'cost',
    '--json',
  ]);
  expect(json.shares).toMatchObject([
    { player: '1', exact: '3' },
    { player: '2', exact: '4' },
  ]);
  expect(await costshare(['solve', list, '--sense', 'cost'])).toMatchObject({
    code: 2,
    err: expect.stringContaining('--order'),
  });
});

test('verify accepts what solve wrote, and says what fails in another game', async () => {
  const proof = scratch('skane.proof.json');
  await costshare(['solve', skane, '--proof', proof]);
  expect(await costshare(['verify', skane, proof, '--json'])).toMatchObject({
    code: 0,
    json: { valid: true },
  });
  const other = scratch('other.game.json', readFileSync(skane, 'utf8').replace('"34.69"', '"30"'));
  expect(await costshare(['verify', other, proof])).toMatchObject({
    code: 1,
    out: expect.stringContaining('"A + H"'),
  });
  expect((await costshare(['verify', skane, skane])).code).toBe(2);
});

test('a time limit or Ctrl+C still prints a result, with exit code 3', async () => {
  const stopped = { code: 3, json: { status: 'stopped', gap: expect.any(Number) } };
  expect(await costshare(['solve', skane, '--json', '--time-limit', '0'])).toMatchObject(stopped);
  expect(await costshare(['solve', skane, '--json'], { interrupted: () => true })).toMatchObject(
    stopped,
  );
});

test.each([
  [[], 'Usage'],
  [['solv'], '"solv" is not a command'],
  [['solve'], 'FILE is missing'],
  [['solve', skane, 'more'], '"more" is one word too many'],
  [['solve', scratch('absent.json')], 'no such file'],
  [['solve', skane, '--rules', 'kernel'], '"--rules" is not a flag'],
  [['solve', skane, '--rule', 'fair'], '--rule: must be one of nucleolus'],
  [['solve', skane, '--rule', '--json'], '--rule: needs a value'],
  [['solve', skane, '--time-limit', '-1'], '--time-limit: must be a number of at least 0'],
  [['solve', skane, '--round', '1.5'], '--round: must be a whole number'],
  [['solve', skane, '--method', 'transfers'], 'does not compute the rule nucleolus'],
  [['solve', skane, '--search', 'structure'], 'structure search does not apply'],
  [['solve', skane, '--rule', 'shapley', '--proof', scratch('p')], 'not for shapley'],
  [
    ['solve', scratch('bad.game.json', tableFile([1, 'x', 2]))],
    'bad.game.json: values[1]: "x" is not an amount',
  ],
])('bad call %#: exit code 2 with the cause and no stack trace', async (args, message) => {
  const { code, out, err } = await costshare(args);
  expect({ code, out }).toEqual({ code: 2, out: '' });
  expect(err).toContain(message);
  expect(err).not.toMatch(/\n\s+at /);
});

test.each([...COMMANDS.keys()])('%s --help lists its flags', async (name) => {
  expect(await costshare([name, '--help'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('--time-limit SECONDS'),
  });
});

test("a name cannot steer the user's terminal", async () => {
  const file = scratch('names.game.json', {
    ...tableFile([4, 5, 7]),
    players: ['\x1b[2Ja', '__proto__'],
  });
  const { out } = await costshare(['solve', file]);
  expect(out).toContain('__proto__');
  expect(out).not.toContain('\x1b');
});

test('the progress line waits, fits the terminal, and clears itself', async () => {
  const written = [];
  const line = new ProgressLine({ columns: 20, err: (text) => written.push(text) });
  line.show({ message: 'too soon' });
  await new Promise((resolve) => setTimeout(resolve, 750));
  line.show({ message: 'a long message that is cut', done: 0.5 });
  line.clear();
  expect(written[0].replace(/\d+ s/, '1 s')).toBe('\r1 s  50%  a long me\x1b[K');
  expect(written.slice(1)).toEqual(['\r\x1b[K']);
});
