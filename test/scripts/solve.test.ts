import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli';

test('npm run solve builds the command, and takes paths from where it was called', () => {
  const { stdout, status } = spawnSync('npm run --silent solve -- skane.game.json --json', {
    cwd: join(__dirname, '../../resources/examples'),
    env: { ...process.env, DISPLAY: '', COSTSHARE_DIST: scratch('dist') },
    shell: true,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout).shares.map(({ value }) => value.toFixed(2))).toEqual([
    '20.35',
    '12.06',
    '5.00',
    '8.61',
    '18.32',
    '19.49',
  ]);
});
