/** The examples of the manual, taken from its pages. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import * as library from '../../app/index';
import { scratch } from '../support/cli';

const root = join(__dirname, '../..');
const page = (name) => readFileSync(join(root, 'docs', name), 'utf8');
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'gms'))].map(
    ([, code], k) => [k + 1, code],
  );

// The package is laid out as npm would install it, so that plain Node resolves its name.
beforeAll(() => {
  const home = scratch('node_modules/costshare');
  mkdirSync(home, { recursive: true });
  scratch('node_modules/costshare/package.json', readFileSync(join(root, 'package.json')));
  const build = `import { bundleEngine } from './scripts/build/engine.mjs';
    await bundleEngine({ folder: 'library', entryPoints: ['app/index.ts'] });`;
  execFileSync(process.execPath, ['--input-type=module', '--eval', build], {
    cwd: root,
    env: { ...process.env, COSTSHARE_DIST: join(home, 'dist') },
  });
}, 60_000);

test.each(blocks('library.md', 'js'))('library example %i prints what it says', (k, code) => {
  const script = scratch(`example-${k}.${code.includes('require(') ? 'cjs' : 'mjs'}`, code);
  const promised = code.trim().split('\n').at(-1).replace('// ', '');
  expect(execFileSync(process.execPath, [script], { encoding: 'utf8' }).trim()).toBe(promised);
});

test('the library page names every export', () => {
  const text = page('library.md');
  expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([]);
});

test.each(blocks('kinds.md', 'json'))(
  'game file %i of the kinds page is solved',
  async (_, text) => {
    const game = library.buildGame(library.parseGameJson(text));
    expect((await library.solve(game)).status).toBe('proved');
  },
);
