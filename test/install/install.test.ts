/** Installs the package as a stranger would: in an empty folder, with no Electron and no compiler. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Random } from '../../app/numbers/random';

const INSTALL_TIME = 900_000;
const root = join(__dirname, '../..');
const folder = mkdtempSync(join(tmpdir(), 'costshare-install-'));
const source = join(folder, 'source');
const skane = join(root, 'resources/examples/skane.game.json');

// With no compiler, sqlite3 cannot be built. What npm passes to its scripts is about the checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|config_local)|COSTSHARE_|NODE_ENV)/.test(name),
);
const env = { ...Object.fromEntries(inherited), CC: 'false', CXX: 'false' };
const run = async (cwd, program, ...args) =>
  (await promisify(execFile)(program, args, { cwd, env })).stdout;

beforeAll(async () => {
  const isSource = (path) =>
    !/^(\.git|\.runtime|node_modules|dist|release|test-results)$/.test(relative(root, path));
  cpSync(root, source, { recursive: true, filter: isSource });
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '.');
  await run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'Copy',
  );
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const SPECS = {
  async 'a tarball'() {
    symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'));
    await run(source, 'npm', 'pack', '--pack-destination', folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': async () => `git+${pathToFileURL(source)}`,
};

describe.each(Object.keys(SPECS))('installed from %s', (name) => {
  const project = join(folder, name.replaceAll(' ', '-'));
  const command = join(project, 'node_modules/.bin/costshare');

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    await run(
      project,
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      await SPECS[name](),
    );
  }, INSTALL_TIME);

  test('it brings no Electron', () => {
    expect(existsSync(join(project, 'node_modules/costshare'))).toBe(true);
    expect(existsSync(join(project, 'node_modules/electron'))).toBe(false);
  });

  test('the command solves, and writes and reads a workbook and a report', async () => {
    await run(project, command, 'convert', skane, 'skane.xlsx');
    await run(project, command, 'report', skane, '--out', 'skane.html');
    const { status, shares } = JSON.parse(
      await run(project, command, 'solve', 'skane.xlsx', '--json'),
    );
    expect(status).toBe('proved');
    expect(shares.map(({ value }) => value.toFixed(2))).toEqual([
      '20.35',
      '12.06',
      '5.00',
      '8.61',
      '18.32',
      '19.49',
    ]);
  });

  test('the library works with import and require, and has types', async () => {
    // Forty players go to HiGHS. Each costs 2 alone, and together they cost 60.
    const program = `const players = Array.from({ length: 40 }, (_, i) => 'p' + i);
      const coalitions = [...players.map((name) => ({ members: [name], value: 2 })), { members: players, value: 60 }];
      solve(buildGame({ format: 'costshare/1', kind: 'table', sense: 'cost', missing: 'ignore', players, coalitions }))
        .then((solution) => console.log(solution.shares[0].exact));`;
    writeFileSync(
      join(project, 'a.mjs'),
      `import { buildGame, solve } from 'costshare'; ${program}`,
    );
    writeFileSync(
      join(project, 'b.cjs'),
      `const { buildGame, solve } = require('costshare'); ${program}`,
    );
    cpSync(join(project, 'a.mjs'), join(project, 'c.mts'));
    for (const file of ['a.mjs', 'b.cjs'])
      expect(await run(project, process.execPath, file)).toBe('3/2\n');
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    expect(
      await run(
        project,
        process.execPath,
        tsc,
        '--strict',
        '--noEmit',
        '--module',
        'nodenext',
        'c.mts',
      ),
    ).toBe('');
  });

  test('Ctrl+C gives the best split so far', async () => {
    const random = new Random(1);
    const players = Array.from({ length: 200 }, (_, i) => ({
      name: `p${i}`,
      weight: random.integer(1, 99),
    }));
    const args = ['solve', '-', '--json', '--rule', 'least-core', '--method', 'ellipsoid'];
    const child = spawn(command, args, { env });
    let out = '';
    child.stdout.on('data', (text) => (out += text));
    // A pipe holds far less than this, so once it is written the command is running.
    const game = JSON.stringify({
      format: 'costshare/1',
      kind: 'voting',
      quota: 5000,
      players,
    }).padEnd(2 ** 22);
    child.stdin.end(game, () => child.kill('SIGINT'));
    expect((await once(child, 'close'))[0]).toBe(3);
    expect(JSON.parse(out)).toMatchObject({ status: 'stopped', gap: expect.any(Number) });
  });
});
