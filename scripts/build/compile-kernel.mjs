import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';

const folder = new URL('../../app/search/table/', import.meta.url);

export const kernelBytesFile = new URL('kernel-bytes.ts', folder);

/** The text of kernel-bytes.ts, from kernel.wat. */
export async function compileKernel() {
  const source = readFileSync(new URL('kernel.wat', folder), 'utf8');
  const module = (await loadWabt()).parseWat('kernel.wat', source);
  module.validate();
  const base64 = Buffer.from(module.toBinary({}).buffer).toString('base64');
  return `/** Compiled from kernel.wat by \`node scripts/build.mjs kernel\`. */\nexport const KERNEL_BASE64 =\n  '${base64}';\n`;
}
