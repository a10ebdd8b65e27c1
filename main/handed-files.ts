/** Files that the system asked the app to open. They wait here until the page takes them. */
import { extname, resolve } from 'node:path';
import { app } from 'electron';
import { readSource } from './dialogs';
import type { Reply } from './gateway/calls';
import { LIBRARY_EXTENSION } from './library/file';

const waiting: string[] = [];
let library: string | undefined;

/** Started by the electron command, the app's own folder is among the arguments. */
export const fileArguments = () =>
  process.argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((argument) => resolve(argument))
    .filter((path) => path !== resolve(app.getAppPath()));

export function handOver(paths: readonly string[]): void {
  waiting.push(...paths);
}

/** A library is only announced, since the page has to close its project before it can open. */
export async function takeHandedFile(): Promise<Reply<'takeHandedFile'>> {
  const path = waiting.shift();
  if (!path) return null;
  if (extname(path) !== `.${LIBRARY_EXTENSION}`) return readSource(path);
  library = path;
  return 'library';
}

export const handedLibrary = () => library;
