/** Bundles code that uses the engine for Node, with the LP solvers' WebAssembly beside it. */
import { copyFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const dist = process.env.COSTSHARE_DIST ?? join(root, 'dist');

const SOLVERS = ['glpk.js/dist/glpk.wasm', 'highs/build/highs.wasm'];

// The solvers find their WebAssembly beside their own URL, which must lie outside an asar archive.
const FORMATS = {
  cjs: {
    outExtension: { '.js': '.cjs' },
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__url' },
    banner: {
      js: `'use strict'; const __url = require('node:url').pathToFileURL(__filename).href.replace('/app.asar/', '/app.asar.unpacked/');`,
    },
  },
  esm: {
    outExtension: { '.js': '.mjs' },
    splitting: true,
    banner: {
      js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);`,
    },
  },
};

export async function bundleEngine({ folder, format, entryPoints, ...options }) {
  const outdir = join(dist, folder);
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    format,
    bundle: true,
    platform: 'node',
    target: 'node18.15',
    mainFields: ['module', 'main'],
    external: ['electron', 'sqlite3'],
    logLevel: 'warning',
    ...FORMATS[format],
    ...options,
  });
  for (const file of SOLVERS) {
    copyFileSync(join(root, 'node_modules', file), join(outdir, basename(file)));
  }
}
