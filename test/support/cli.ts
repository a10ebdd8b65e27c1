/** Runs the command line in process, on files in a fresh folder. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { main } from '../../app/cli/main';

const folder = mkdtempSync(join(tmpdir(), 'costshare-test-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** The path of a scratch file. With content (text, bytes, or an object for JSON), it is written. */
export function scratch(name, content = undefined) {
  const path = join(folder, name);
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  if (content !== undefined) writeFileSync(path, isRaw ? content : JSON.stringify(content));
  return path;
}

/** `{ code, out, err, json }` */
export async function costshare(args, { stdin = '', ...io } = {}) {
  let input = Buffer.from(stdin);
  const result = { out: '', err: '' };
  const code = await main(args, {
    out: (text) => (result.out += text),
    err: (text) => (result.err += text),
    read(buffer) {
      const length = input.copy(buffer);
      input = input.subarray(length);
      return length;
    },
    columns: 0,
    interrupted: () => false,
    ...io,
  });
  return { code, ...result, json: result.out.startsWith('{') ? JSON.parse(result.out) : undefined };
}
