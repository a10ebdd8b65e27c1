import { writeFileSync } from 'node:fs';
import { compileKernel, kernelBytesFile } from './compile-kernel.mjs';

writeFileSync(kernelBytesFile, await compileKernel());
