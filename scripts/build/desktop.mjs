/** The desktop app: the main process, its worker, the preload script and the renderer. */
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { bundleEngine, dist, root } from './engine.mjs';

const folder = join(dist, 'desktop');

await bundleEngine({
  folder: 'desktop',
  format: 'cjs',
  entryPoints: { main: 'main/main.ts', worker: 'main/workers/worker.ts' },
});

// The preload script runs in the sandbox, which has none of Node's modules.
await esbuild({
  entryPoints: [join(root, 'main/gateway/preload.ts')],
  outfile: join(folder, 'preload.cjs'),
  bundle: true,
  format: 'cjs',
  target: 'chrome114',
  external: ['electron'],
});

await vite({
  configFile: false,
  root: join(root, 'renderer'),
  base: './',
  logLevel: 'warn',
  plugins: [vue({ features: { optionsAPI: false } })],
  build: {
    target: 'chrome114',
    outDir: join(folder, 'renderer'),
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});

copyFileSync(join(root, 'resources/icon.png'), join(folder, 'icon.png'));
