/** The native file dialogs. Every path that the app touches for the user comes from here or the OS. */
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import { InputError, LimitError } from '../app/errors';
import type { ImportSource } from '../app/formats/options';
import { LIMITS } from '../app/limits';
import { remember, settings } from './settings';

const startFolder = () => settings().folder ?? app.getPath('documents');

function chosen(path: string | undefined): string | null {
  if (path) remember({ folder: dirname(path) });
  return path || null;
}

export async function askToOpen(window: BrowserWindow, title: string, filter: FileFilter) {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath: startFolder(),
    filters: [filter, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  });
  return chosen(filePaths[0]);
}

export async function askToSave(window: BrowserWindow, title: string, suggestion: string) {
  // The suggestion is made from a project's name, which may hold anything.
  const name = suggestion.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').trim();
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath: join(startFolder(), name),
    filters: extension
      ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }]
      : [],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  return chosen(canceled ? undefined : filePath);
}

export async function readSource(path: string): Promise<ImportSource> {
  const name = basename(path);
  const unreadable = () => {
    throw new InputError(`Cannot read ${name}: it is missing, not a file, or not yours to read.`);
  };
  const stats = await stat(path).catch(unreadable);
  if (!stats.isFile()) unreadable();
  if (stats.size > LIMITS.fileBytes) {
    throw new LimitError(`${name} is larger than ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  return { name, bytes: await readFile(path).catch(unreadable) };
}
