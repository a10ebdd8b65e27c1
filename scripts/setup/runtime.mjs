/** Finds an Electron to run the checkout with, as `{ executable, args }`. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, say } from './shell.mjs';
import { hasStandIn, standIn } from './stand-in.mjs';
import { installLibraries } from './system.mjs';

const DOWNLOAD_MILLISECONDS = 15 * 60_000;

const hasOfficial = () =>
  Boolean(process.env.ELECTRON_OVERRIDE_DIST_PATH) ||
  existsSync(join(root, 'node_modules/electron/path.txt'));

/** Loading the electron package downloads its executable if need be, and gives the path. */
function official() {
  if (!hasOfficial()) say('Downloading Electron…');
  const { status, stdout } = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  });
  return status === 0 ? { executable: stdout.trim().split('\n').pop(), args: [root] } : null;
}

function ready(runtime) {
  if (!runtime) return null;
  installLibraries(runtime.executable);
  // Chromium refuses to start its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return { ...runtime, args: [...runtime.args, ...flags] };
}

/** Null where Electron cannot be downloaded. */
export const officialRuntime = () => ready(official());

export const standInRuntime = () => ready(standIn());

/** The official Electron if it can be had; a download that failed before is not tried again. */
export const testRuntime = () =>
  (hasOfficial() || !hasStandIn() ? officialRuntime() : null) ?? standInRuntime();
