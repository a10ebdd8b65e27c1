/** `npm run solve -- FILE`: installs what is missing, builds the command, and runs it. */
import { join } from 'node:path';
import { installPackages } from './setup/packages.mjs';
import { build, run } from './setup/shell.mjs';

installPackages();
build('cli');

// This module needs the packages that were only just installed.
const { dist } = await import('./build/engine.mjs');
const command = [join(dist, 'cli/costshare.cjs'), 'solve', ...process.argv.slice(2)];
// npm runs scripts in the checkout, but the user's paths start from where npm was called.
process.exit(run(process.execPath, command, { cwd: process.env.INIT_CWD ?? process.cwd() }));
