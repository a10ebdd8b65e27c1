import { basename } from 'node:path';
import { clipboard, type BrowserWindow } from 'electron';
import { writeFileSafely } from '../../app/formats/write-file';
import { copy } from '../clipboard';
import { askToOpen, askToSave, readSource } from '../dialogs';
import { printPdf } from '../window/pdf';
import type { Handlers } from './calls';

const READABLE = {
  name: 'Games, spreadsheets and networks',
  extensions: ['json', 'csv', 'tsv', 'txt', 'xlsx', 'inp', 'npy', 'r', 'm'],
};

export function fileHandlers(window: BrowserWindow) {
  async function save(name: string, make: () => Promise<string | Uint8Array>) {
    const path = await askToSave(window, 'Save', name);
    if (path) writeFileSafely(path, await make());
    return path && basename(path);
  }

  return {
    async chooseFile() {
      const path = await askToOpen(window, 'Open File', READABLE);
      return path ? readSource(path) : null;
    },
    saveFile: ({ name, data }) => save(name, async () => data),
    savePdf: ({ name, html }) => save(name, () => printPdf(html)),
    copy,
    readClipboard: () => clipboard.readText(),
  } satisfies Partial<Handlers>;
}
