/**
 * Parsing the program takes as long as solving a table of 18 players, so the build saves V8's work.
 * Another version of Node ignores what was saved, and parses as usual.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const PROGRAM = 'main.cjs';
const CACHE = 'main.cache';

function compile(filename: string, cachedData?: Buffer): Script {
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(filename).toString()}\n})`;
  return new Script(source, { filename, cachedData });
}

export function writeCodeCache(folder: string): void {
  writeFileSync(join(folder, CACHE), compile(join(folder, PROGRAM)).createCachedData());
}

export function loadProgram(folder: string): typeof import('./main') {
  const [filename, cache] = [join(folder, PROGRAM), join(folder, CACHE)];
  const script = compile(filename, existsSync(cache) ? readFileSync(cache) : undefined);
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(filename), filename, folder);
  return module.exports as typeof import('./main');
}
