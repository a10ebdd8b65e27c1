/** Bundles code that uses the engine for Node, with the LP solvers' WebAssembly beside it. */
import { copyFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const dist = process.env.COSTSHARE_DIST ?? join(root, 'dist');

const SOLVERS = ['glpk.js/dist/glpk.wasm', 'highs/build/highs.wasm'];

export const NODE_BUNDLE = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18.15',
  outExtension: { '.js': '.cjs' },
  mainFields: ['module', 'main'],
  external: ['electron', 'sqlite3'],
  logLevel: 'warning',
  supported: { 'dynamic-import': false },
  // The solvers find their WebAssembly beside their own URL, which must lie outside an asar archive.
  define: { 'import.meta.url': '__url' },
  banner: {
    js: `'use strict'; const __url = require('node:url').pathToFileURL(__filename).href.replace('/app.asar/', '/app.asar.unpacked/');`,
  },
};

export async function bundleEngine({ folder, ...options }) {
  const outdir = join(dist, folder);
  rmSync(outdir, { recursive: true, force: true });
  await build({ ...NODE_BUNDLE, outdir, ...options });
  for (const file of SOLVERS) {
    copyFileSync(join(root, 'node_modules', file), join(outdir, basename(file)));
  }
}
