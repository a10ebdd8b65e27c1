/** The ways in for a file: the Open dialog, a drop, a paste, and the system's own request. */
import { shallowRef } from 'vue';
import { LimitError } from '../app/errors';
import { LIMITS } from '../app/limits';
import { call, on, type Source } from './gateway';
import { runJob } from './jobs';
import { isTextField } from './keys';
import { createProject, switchLibrary } from './store/library';
import { dialog, notify, openImport } from './store/ui';

/** Whether a file is being held over the window. */
export const dragsFile = shallowRef(false);

/** What a project is called when its file gives it no name. */
export const nameOf = (source: Source) =>
  source.name.replace(/(\.game)?\.\w+$/i, '').trim() || undefined;

/** A valid game file opens at once. Anything else, and any fault, is for the preview to show. */
async function openSource(source: Source): Promise<void> {
  if (source.name.endsWith('.costshare')) {
    return notify(`${source.name} is a library. Open it with File, Open Library.`);
  }
  const isGameFile = /\.game\.json$/i.test(source.name);
  const read = isGameFile && (await runJob('readGame', { source }).catch(() => null));
  if (read) await createProject(read.file, nameOf(source));
  else openImport(source);
}

export async function chooseFile(): Promise<void> {
  const source = await call('chooseFile');
  if (source) await openSource(source);
}

export function importText(text: string): void {
  if (text.trim() === '') notify('The clipboard holds no text. Copy some cells first.');
  else openImport({ name: 'Clipboard', bytes: new TextEncoder().encode(text) });
}

async function openDropped(file: File): Promise<void> {
  if (file.size > LIMITS.fileBytes) {
    throw new LimitError(`${file.name} is larger than ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  await openSource({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

async function openHanded(): Promise<void> {
  for (let handed; (handed = await call('takeHandedFile'));) {
    await (handed === 'library' ? switchLibrary('handed') : openSource(handed));
  }
}

export function listenForFiles(): void {
  addEventListener('dragover', (event) => {
    dragsFile.value = !dialog.value && Boolean(event.dataTransfer?.types.includes('Files'));
    if (dragsFile.value) event.preventDefault();
  });
  addEventListener('dragleave', (event) => (dragsFile.value &&= event.relatedTarget !== null));
  addEventListener('drop', (event) => {
    dragsFile.value = false;
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openDropped(file);
  });
  addEventListener('paste', (event) => {
    if (event.defaultPrevented || dialog.value || isTextField(event.target)) return;
    importText(event.clipboardData?.getData('text/plain') ?? '');
  });
  on('fileHanded', openHanded);
  void openHanded();
}
