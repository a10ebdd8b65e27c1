/**
 * The command line. Start-up time counts, so each library goes into a file of its own, which is read
 * only by the commands that use it; and it is CommonJS, which Node starts sooner.
 */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundleEngine, dist, NODE_BUNDLE } from './engine.mjs';

const libraries = {};
const setLibrariesApart = {
  name: 'libraries-apart',
  setup({ onResolve }) {
    onResolve({ filter: /^[a-z@][^:]*$/ }, ({ path, kind }) => {
      if (kind === 'entry-point') return undefined;
      const name = path.replaceAll(/\W+/g, '-');
      libraries[name] = path;
      return { path: `./${name}.cjs`, external: true };
    });
  },
};

await bundleEngine({
  folder: 'cli',
  entryPoints: ['app/cli/costshare.ts', 'app/cli/main.ts', 'app/cli/code-cache.ts'],
  plugins: [setLibrariesApart],
  minifyWhitespace: true,
});
await build({ ...NODE_BUNDLE, entryPoints: libraries, outdir: join(dist, 'cli'), minify: true });

createRequire(import.meta.url)(join(dist, 'cli/code-cache.cjs')).writeCodeCache(join(dist, 'cli'));
