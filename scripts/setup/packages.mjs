/** Installs the npm packages, and compiles sqlite3 only for those who need the desktop app. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root, run, say, succeeds } from './shell.mjs';
import { installCompiler } from './system.mjs';

const readPackages = (file) => JSON.parse(readFileSync(join(root, file), 'utf8')).packages;

function areInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(root, record))) return false;
  const installed = readPackages(record);
  return Object.entries(readPackages('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
}

export function installPackages() {
  if (areInstalled()) return;
  say('Installing the npm packages…');
  npm(['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
}

const sqliteLoads = () => succeeds(process.execPath, ['-e', "require('sqlite3')"]);

/** Whether sqlite3 loads, once everything has been tried to make it. */
export function installSqlite() {
  if (sqliteLoads()) return true;
  say('Setting up sqlite3. Where it has to be compiled, this takes about two minutes…');
  const rebuild = () =>
    run('npm', ['rebuild', 'sqlite3'], {
      shell: process.platform === 'win32',
      env: { JOBS: 'max', ...process.env },
    });
  rebuild();
  if (!sqliteLoads() && installCompiler()) rebuild();
  return sqliteLoads();
}
