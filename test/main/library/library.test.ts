import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unpackGame } from '../../../app/desktop/packed-game';
import { buildGame } from '../../../app/kinds/index';
import { solve } from '../../../app/solve';
import { Database } from '../../../main/library/database';
import { Library } from '../../../main/library/library';
import { migrate, MIGRATIONS } from '../../../main/library/schema';
import { CHOICE, estateOf, gameIn, libraryFile, query, scenarioOf, scratchFolder } from './support';

const MINUTE = 60_000;

async function openLibrary() {
  const clock = { time: 0 };
  const library = await Library.open(await libraryFile(), () => clock.time);
  const saveAt = async (minute, estate, more = {}) => {
    clock.time = minute * MINUTE;
    await library.saveContent(1, await scenarioOf(estateOf(estate, more)), `Estate ${estate}`);
  };
  return { library, saveAt };
}

const labels = async (library) => (await library.versions(1)).map(({ label }) => label);

test('a scenario comes back exactly, whatever its names and amounts', async () => {
  const { library } = await openLibrary();
  const name = `Robert'); DROP TABLE projects;-- \0 😀`;
  const file = estateOf({ rawJSON: '9007199254740993.10' }, JSON.parse('{"__proto__": {"a": 1}}'));
  const proposals = [{ name, shares: [{ player: '__proto__', amount: '1/3' }] }];
  const id = await library.addScenario(name, name, await scenarioOf(file, { proposals }));
  await library.close();

  const again = await Library.open(library.path);
  expect(JSON.stringify(await gameIn(again, id))).toBe(JSON.stringify(file));
  expect((await again.readScenario(id)).proposals).toEqual(proposals);
  expect((await again.projects()).map((project) => project.name)).toEqual([name, 'Estate']);
});

test('an edit drops the stored result', async () => {
  const { library, saveAt } = await openLibrary();
  const answer = { choice: { ...CHOICE, rule: 'shapley' }, result: { shares: [{ value: 0 }] } };
  await library.saveAnswer(1, answer);
  expect(await library.readScenario(1)).toMatchObject(answer);
  await saveAt(1, 5);
  expect(await library.readScenario(1)).toMatchObject({ ...answer, result: null });
});

test('a version takes in five minutes of edits, or ends where it is pinned', async () => {
  const { library, saveAt } = await openLibrary();
  for (const minute of [1, 3, 5, 7, 8]) await saveAt(minute, minute);
  await library.pinVersion(1);
  await saveAt(9, 9);
  expect(await labels(library)).toEqual(['Estate 9', 'Estate 8', 'Estate 5', 'Created']);

  const [, , earlier] = await library.versions(1);
  expect((await unpackGame((await library.readVersion(earlier.id)).game)).estate).toBe(5);
});

test('old versions are thinned out, but never a pinned one', async () => {
  const { library, saveAt } = await openLibrary();
  for (let k = 1; k <= 104; k++) {
    await saveAt(10 * k, k);
    if (k === 2) await library.pinVersion(1);
  }
  const kept = await labels(library);
  expect(kept).toHaveLength(102);
  expect(kept.slice(-3)).toEqual(['Estate 5', 'Estate 2', 'Created']);
});

test('versions share the slices that did not change, and leave none behind', async () => {
  const { library, saveAt } = await openLibrary();
  const long = Array.from({ length: 3 * 4096 }, (_, i) => i);
  for (const k of [1, 2, 3]) await saveAt(10 * k, k, { long });
  await library.close();
  const [heads, slices] = [4, 3];
  expect(await query(library.path, 'SELECT count(*) FROM texts')).toBe(heads + slices);

  const again = await Library.open(library.path);
  await again.setBinned({ type: 'project', id: 1 }, true);
  await again.emptyBin();
  await again.close();
  expect(await query(library.path, 'SELECT count(*) FROM texts')).toBe(0);
});

test('a duplicate leaves out the bin, and outlives its original', async () => {
  const { library } = await openLibrary();
  const binned = await library.addScenario(1, 'Dropped', await scenarioOf(estateOf(1)));
  await library.addScenario(1, 'Kept', await scenarioOf(estateOf(2)));
  await library.setBinned({ type: 'scenario', id: binned }, true);
  await library.duplicateProject(1, 'Copy');
  await library.setBinned({ type: 'project', id: 1 }, true);
  await library.emptyBin();

  const [copy, ...others] = await library.projects();
  expect(others).toEqual([]);
  expect(copy.scenarios.map(({ name }) => name)).toEqual(['Base case', 'Kept']);
  expect((await gameIn(library, copy.scenarios[1].id)).estate).toBe(2);
});

test('a save that fails halfway leaves nothing of itself', async () => {
  const { library } = await openLibrary();
  const broken = { ...(await scenarioOf(estateOf(1))), game: ['not JSON'] };
  await expect(library.addScenario('Half', 'Base case', broken)).rejects.toThrow();
  expect(await library.projects()).toHaveLength(1);
});

test('migrations run in order, and a failed one changes nothing', async () => {
  const path = await libraryFile();
  const steps = [...MIGRATIONS, 'CREATE TABLE a (x)', 'ALTER TABLE a ADD y'];
  const database = await Database.open(path);
  await expect(migrate(database, [...steps, 'NONSENSE'])).rejects.toThrow('syntax');
  expect(await database.value('PRAGMA user_version')).toBe(MIGRATIONS.length);
  await migrate(database, steps);
  expect(await database.value('PRAGMA user_version')).toBe(steps.length);
  expect(await database.all('SELECT x, y FROM a')).toEqual([]);
  await database.close();
});

test('a library in the first format still opens, with all that it holds', async () => {
  const path = join(scratchFolder(), 'Old.costshare');
  copyFileSync(join(__dirname, '../../fixtures/library/version-1.costshare'), path);
  const library = await Library.open(path);
  expect(await library.projects()).toMatchObject([
    { name: 'Thirteen players', binned: expect.any(Number) },
    { name: 'Widows', binned: null, scenarios: [{ name: 'Base case' }, { name: 'Estate of 300' }] },
  ]);
  expect(await labels(library)).toEqual(['Change the estate', 'Created']);
  expect((await gameIn(library, 3)).values).toEqual(Array.from({ length: 8191 }, (_, i) => i % 7));

  const { proposals, choice, result } = await library.readScenario(1);
  expect(proposals[0].shares.map(({ amount }) => amount)).toEqual(['200/3', '200/3', '200/3']);
  const fresh = await solve(buildGame(await gameIn(library)), choice);
  for (const { shares } of [result, fresh]) {
    expect(shares.map(({ exact }) => exact)).toEqual(['50', '75', '75']);
  }
});
