import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../app/numbers/random';
import { backupPath } from '../../../main/library/file';
import { Library } from '../../../main/library/library';
import { Shelf } from '../../../main/library/shelf';
import { scratch } from '../../support/cli';
import { estateOf, gameIn, libraryFile, query, scenarioOf } from './support';

const saver = scratch('saver.cjs');
buildSync({
  entryPoints: [join(__dirname, 'saver.ts')],
  outfile: saver,
  bundle: true,
  platform: 'node',
  external: ['sqlite3'],
  supported: { 'dynamic-import': false },
});
const env = { ...process.env, NODE_PATH: join(__dirname, '../../../node_modules') };
const onPosix = test.skipIf(process.platform === 'win32');

const lastNumber = (output) => Number(output.trim().split('\n').at(-1));

/** The number of the edit that a library holds, which must be whole. */
async function editIn(path) {
  const library = await Library.open(path);
  const { estate, long } = await gameIn(library);
  await library.close();
  expect(long.length === 3 * 4096 && long.every((value, i) => value === estate + i)).toBe(true);
  return estate;
}

/** Kills a saver so long after its first save, and gives the last edit that it reported. */
function killAfter(path, milliseconds) {
  const child = spawn(process.execPath, [saver, path, '2'], { env });
  let output = '';
  child.stdout.once('data', () => setTimeout(() => child.kill('SIGKILL'), milliseconds));
  child.stdout.on('data', (data) => (output += data));
  return new Promise((resolve, reject) =>
    child.on('close', (code) =>
      code === null ? resolve(lastNumber(output)) : reject(new Error('The saver ended by itself.')),
    ),
  );
}

test('killed at 50 moments while saving, a library keeps every edit that was reported', async () => {
  const path = await libraryFile();
  const random = new Random(10);
  for (let kill = 0; kill < 50; kill++) {
    const reported = await killAfter(path, random.integer(0, 40));
    // The kill may fall between a commit and its report.
    expect([reported, reported + 1]).toContain(await editIn(path));
  }
  expect(await query(path, 'PRAGMA integrity_check')).toBe('ok');
}, 300_000);

onPosix('a disk that fills up is named, and costs nothing that was saved', async () => {
  const path = await libraryFile();
  const limited = ['-c', 'ulimit -f 1000 && exec "$@"', 'sh', process.execPath, saver, path, '10'];
  const { stdout, stderr } = spawnSync('sh', limited, { env, encoding: 'utf8' });
  expect(stderr).toMatch(/disk.*full/);
  expect(await editIn(path)).toBe(lastNumber(stdout));
});

test('without sqlite3 the message says what to do', async () => {
  const options = { env: { ...env, NODE_PATH: '' }, encoding: 'utf8' };
  const { stderr } = spawnSync(process.execPath, [saver, await libraryFile(), '1'], options);
  expect(stderr).toContain('npm rebuild sqlite3');
});

test('a changed digit inside a stored game is noticed', async () => {
  const path = await libraryFile();
  await query(path, `UPDATE texts SET text = replace(text, '900', '800')`);
  await expect(gameIn(await Library.open(path))).rejects.toThrow('damaged');
});

describe('a library that cannot be used is refused untouched, and its backup opens', () => {
  const overwrite = (path, from, to) =>
    fs.writeFileSync(path, fs.readFileSync(path).fill(7, from, to));
  const FAULTS = [
    ['emptied', (path) => fs.truncateSync(path), 'damaged'],
    ['cut short', (path) => fs.truncateSync(path, 10_000), 'damaged'],
    ['with a ruined header', (path) => overwrite(path, 0, 100), 'damaged'],
    ['with a ruined page', (path) => overwrite(path, 4096, 8192), 'damaged'],
    ["another program's", (path) => query(path, 'PRAGMA application_id = 1'), 'not a Costshare'],
    ['newer', (path) => query(path, 'PRAGMA user_version = 999'), 'newer version'],
  ];

  async function expectRefusal(path, reason) {
    const contents = () =>
      fs
        .readdirSync(dirname(path))
        .map((name) => [name, fs.readFileSync(join(dirname(path), name), 'hex')]);
    const before = contents();
    const shelf = new Shelf(() => {});
    await shelf.open(path);
    expect(shelf.state).toEqual({
      open: null,
      refusal: { path, reason: expect.stringContaining(reason), hasBackup: true },
    });
    expect(contents()).toEqual(before);

    await shelf.recover(join(dirname(path), 'Recovered.costshare'));
    expect(await gameIn(shelf.library)).toEqual(estateOf(0));
    await shelf.close();
    expect(contents()).toEqual(expect.arrayContaining(before));
  }

  test.each(FAULTS)('%s', async (_, spoil, reason) => {
    const path = await libraryFile();
    await spoil(path);
    await expectRefusal(path, reason);
  });

  test('missing', async () => {
    const path = await libraryFile();
    fs.rmSync(path);
    await expectRefusal(path, 'missing');
  });

  onPosix('locked', async () => {
    const path = await libraryFile();
    const holder = await Library.open(path);
    await expectRefusal(path, 'in use');
    await holder.close();
  });
});

onPosix('a library in a read-only folder is refused untouched', async () => {
  const path = await libraryFile();
  const before = fs.readFileSync(path);
  fs.chmodSync(path, 0o666);
  fs.chmodSync(dirname(path), 0o555);
  // Permissions do not bind root, so the saver gives root up once it has loaded its code.
  const script = `require('sqlite3'); require(process.argv[1]); if (process.getuid() === 0) process.setuid(65534)`;
  const { stderr } = spawnSync(process.execPath, ['-e', script, saver, path, '1'], { env });
  fs.chmodSync(dirname(path), 0o755);
  expect(String(stderr)).toContain('read-only');
  expect(fs.readFileSync(path).equals(before)).toBe(true);
});

test('a refusal leaves the open library open, and a new library replaces no file', async () => {
  const [first, second] = [await libraryFile(), await libraryFile()];
  const shelf = new Shelf(() => {});
  await shelf.open(first);
  await shelf.open(`${second}.absent`);
  expect(shelf.state).toMatchObject({ open: { path: first }, refusal: { hasBackup: false } });
  expect(() => shelf.create(second)).toThrow('never replaces');
  await shelf.close();
});

test('closing a library renews its backup', async () => {
  const path = await libraryFile();
  const shelf = new Shelf(() => {});
  await shelf.open(path);
  await shelf.library.saveContent(1, await scenarioOf(estateOf(7)), 'Edit');
  await shelf.close();
  expect((await gameIn(await Library.open(backupPath(path)))).estate).toBe(7);
});

test('the backup catches up with a session that was killed', async () => {
  const path = await libraryFile();
  await killAfter(path, 0);
  const shelf = new Shelf(() => {});
  await shelf.open(path);
  await shelf.close();
  expect(await editIn(backupPath(path))).toBe(await editIn(path));
});
