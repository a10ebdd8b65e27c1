import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Set-up talks on standard error, which leaves standard output to the command that it prepares. */
export const say = (message) => console.error(message);

export function fail(message) {
  say(message);
  process.exit(1);
}

/** Runs a program in the checkout, and gives its exit code. */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options }).status ?? 1;
}

/** Runs a step of the set-up, which must succeed. */
export function step(program, args, options = {}) {
  if (run(program, args, { stdio: ['ignore', 2, 2], ...options }) !== 0) {
    fail(`This step failed: ${[program, ...args].join(' ')}`);
  }
}

/** On Windows npm is a batch file, which only a shell can start. */
export const npm = (args, options) =>
  step('npm', args, { shell: process.platform === 'win32', ...options });

export const build = (...parts) =>
  step(process.execPath, [join(root, 'scripts/build.mjs'), ...parts]);

export const succeeds = (program, args) => run(program, args, { stdio: 'ignore' }) === 0;
