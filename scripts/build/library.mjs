/** The library: one CommonJS file, which `import` reads too, and its type declarations. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { bundleEngine, dist, root } from './engine.mjs';

await bundleEngine({ folder: 'library', entryPoints: ['app/index.ts'] });

const output = ['--outDir', join(dist, 'library/types')];
execFileSync(
  process.execPath,
  ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json', ...output],
  {
    cwd: root,
    stdio: 'inherit',
  },
);
