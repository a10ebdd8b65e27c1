/** The app as electron-builder packs it: the solvers, sqlite3 and the workers must load from there. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from '@playwright/test';
import { Desktop, expect } from './support/app';

test.skip(process.platform !== 'linux', 'It unpacks the Linux archive.');

test('the packaged app solves with both LP solvers and keeps its library', async () => {
  test.setTimeout(600_000);
  const folder = mkdtempSync(join(tmpdir(), 'costshare-package-'));
  const { executable, args } = JSON.parse(process.env.COSTSHARE_RUNTIME);
  const standIn = executable.includes('.runtime') ? ['--stand-in'] : [];
  execFileSync(process.execPath, [
    'scripts/package.mjs',
    'tar.gz',
    '--inspectable',
    '--out',
    folder,
    ...standIn,
  ]);
  execFileSync(
    'sh',
    ['-c', 'mkdir app && tar xzf costshare-*.tar.gz -C app --strip-components=1'],
    { cwd: folder },
  );

  const app = await Desktop.launch({
    executable: join(folder, 'app/costshare-desktop'),
    args: args.filter((arg) => arg.startsWith('--')),
  });
  try {
    expect(await app.electron.evaluate(({ app }) => app.getAppPath())).toMatch(/app\.asar$/);

    // Six players go to glpk.js.
    await app.openExample('skane');
    await app.solved();
    await expect(app.results).toContainText('20.35');

    // Forty go to HiGHS. They save 30 together, 0.75 each.
    const players = Array.from({ length: 40 }, (_, i) => `Farm ${i + 1}`);
    const coalitions = [
      ...players.map((name) => ({ members: [name], value: 100 })),
      { members: players, value: 3970 },
    ];
    await app.openGame({
      format: 'costshare/1',
      kind: 'table',
      sense: 'cost',
      missing: 'ignore',
      players,
      coalitions,
    });
    await expect(app.results).toContainText('99.25');
    await app.solved();

    await app.saved();
    await app.restart();
    expect((await app.savedGame()).players).toEqual(players);
    expect(app.errors).toEqual([]);
  } finally {
    await app.close();
    rmSync(folder, { recursive: true, force: true });
  }
});
