/**
 * `npm run package [-- TARGET...]`: builds the desktop app's packages for this system into release/.
 * `--stand-in` packs the stand-in runtime, and `--inspectable` leaves the debugger port to Playwright.
 * What is built with either is for tests, never for release.
 */
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { installPackages, installSqlite } from './setup/packages.mjs';
import { build, fail, step } from './setup/shell.mjs';
import { STAND_IN_VERSION, standIn } from './setup/stand-in.mjs';
import { installPrograms } from './setup/system.mjs';

const { values, positionals: targets } = parseArgs({
  options: {
    'stand-in': { type: 'boolean' },
    inspectable: { type: 'boolean' },
    out: { type: 'string' },
  },
  allowPositionals: true,
});

installPackages();
if (!installSqlite()) fail('sqlite3 could not be set up, and the app keeps its library in it.');
build('desktop');

const system = { linux: '--linux', darwin: '--mac', win32: '--win' }[process.platform];
const args = [system, ...targets, '--publish=never'];
const env = { ...process.env };
if (values.out) args.push(`--config.directories.output=${values.out}`);
if (values.inspectable) args.push('--config.electronFuses.enableNodeCliInspectArguments=true');
if (values['stand-in']) {
  standIn();
  args.push('--config.electronDist=.runtime/base', `--config.electronVersion=${STAND_IN_VERSION}`);
  if (targets.includes('tar.gz')) {
    // Where Electron cannot be downloaded, neither can the builder's own 7-Zip.
    installPrograms({ '7za': 'p7zip-full' });
    env.ELECTRON_BUILDER_7ZIP_PATH = spawnSync('sh', ['-c', 'command -v 7za'], {
      encoding: 'utf8',
    }).stdout.trim();
    env.ELECTRON_BUILDER_COMPRESSION_LEVEL = '3';
  }
}
step(process.execPath, ['node_modules/electron-builder/cli.js', ...args], { env });
