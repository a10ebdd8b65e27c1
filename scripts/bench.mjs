/** `npm run bench -- [SUITE [TEXT]]`: one suite of bench/, or all; with TEXT, only cases that name it. */
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { dist, root } from './build/engine.mjs';

/** It takes up to five minutes a network, so it runs only when named. */
const ON_REQUEST = ['all-networks'];

const suites = readdirSync(join(root, 'bench'))
  .filter(
    (file) =>
      file.endsWith('.ts') &&
      /^export default/m.test(readFileSync(join(root, 'bench', file), 'utf8')),
  )
  .map((file) => file.slice(0, -3));
const [asked, filter] = process.argv.slice(2);
if (asked && !suites.includes(asked)) {
  console.error(`There is no suite "${asked}"; use ${suites.join(', ')}.`);
  process.exit(2);
}
const chosen = asked ? [asked] : suites.filter((suite) => !ON_REQUEST.includes(suite));

await import('./build/cli.mjs');
await import('./build/library.mjs');
const outdir = join(root, 'dist/bench');
await build({
  entryPoints: ['harness', ...chosen].map((name) => join(root, `bench/${name}.ts`)),
  outdir,
  outExtension: { '.js': '.mjs' },
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
const load = (name) => import(pathToFileURL(join(outdir, `${name}.mjs`)));

console.log(`${cpus().length} cores (${cpus()[0].model}), Node ${process.version}`);
const bench = new (await load('harness')).Bench(dist, filter);
try {
  for (const suite of chosen) {
    console.log(`\n| ${suite} | measured | target | | notes |\n|---|---|---|---|---|`);
    await (await load(suite)).default(bench);
  }
} finally {
  bench.close();
}
