/**
 * `npm test`: installs what is missing, builds, and runs vitest and then Playwright.
 * `npm test -- unit ARGS` and `npm test -- desktop ARGS` run one of them with its own arguments.
 */
import { installPackages, installSqlite } from './setup/packages.mjs';
import { testRuntime } from './setup/runtime.mjs';
import { build, fail, run } from './setup/shell.mjs';
import { installPrograms, withDisplay } from './setup/system.mjs';

const SUITES = {
  unit(args) {
    build('cli', 'library');
    return run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args]);
  },

  desktop(args) {
    const env = { ...process.env, COSTSHARE_RUNTIME: JSON.stringify(testRuntime()) };
    installPrograms({ pdftotext: 'poppler-utils' });
    build('desktop');
    const playwright = ['node_modules/@playwright/test/cli.js', 'test', ...args];
    return run(...withDisplay(process.execPath, playwright), { env });
  },
};

const [only, ...args] = process.argv.slice(2);
if (only && !Object.hasOwn(SUITES, only)) fail('Usage: npm test [-- unit|desktop [ARGUMENTS]]');

installPackages();
if (!installSqlite()) fail('sqlite3 could not be set up, and the tests of the library need it.');

const codes = (only ? [only] : Object.keys(SUITES)).map((suite) => SUITES[suite](args));
process.exit(Math.max(...codes));
