/** What Linux may lack: Electron's libraries, a virtual display, a compiler. */
import { spawnSync } from 'node:child_process';
import { fail, say, step, succeeds } from './shell.mjs';

const isLinux = process.platform === 'linux';
const hasProgram = (name) => succeeds('sh', ['-c', `command -v ${name}`]);

/** Newer Debian and Ubuntu releases renamed some libraries with the suffix t64. */
const currentName = (name) => (succeeds('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name);

/** Installs Debian packages where that needs no password, and otherwise names the command. */
function installSystemPackages(packages) {
  if (!hasProgram('apt-get')) {
    fail(`Install your system's equivalents of these Debian packages: ${packages.join(' ')}`);
  }
  const isRoot = process.getuid() === 0;
  if (!isRoot && !succeeds('sudo', ['-n', 'true'])) {
    const names = packages.map(currentName).join(' ');
    fail(`Some system packages are missing. Run this first:\n\n  sudo apt-get install ${names}\n`);
  }
  say(`Installing ${packages.join(', ')}…`);
  const apt = (...args) =>
    step(isRoot ? 'env' : 'sudo', ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]);
  apt('update');
  apt('install', '--yes', '--no-install-recommends', ...packages.map(currentName));
}

/** Installs the packages of the programs that are missing, and says whether there were any. */
export function installPrograms(packageByProgram) {
  if (!isLinux) return false;
  const missing = Object.keys(packageByProgram).filter((program) => !hasProgram(program));
  if (missing.length > 0) installSystemPackages(missing.map((name) => packageByProgram[name]));
  return missing.length > 0;
}

export const installCompiler = () =>
  installPrograms({ python3: 'python3', make: 'make', 'g++': 'g++' });

export function installLibraries(executable) {
  if (!isLinux) return;
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8' });
  if (stdout?.includes('not found')) {
    installSystemPackages(['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'fonts-liberation']);
  }
}

export const hasDisplay = !isLinux || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** A command as `[program, args]`, inside a virtual display where there is no real one. */
export function withDisplay(program, args) {
  if (hasDisplay) return [program, args];
  installPrograms({ 'xvfb-run': 'xvfb', xauth: 'xauth' });
  return ['xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', program, ...args]];
}
