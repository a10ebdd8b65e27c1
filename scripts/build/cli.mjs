/** The command line, split into chunks so that a command loads only what it uses. */
import { bundleEngine } from './engine.mjs';

await bundleEngine({ folder: 'cli', format: 'esm', entryPoints: ['app/cli/costshare.ts'] });
