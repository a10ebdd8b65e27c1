import { existsSync, realpathSync } from 'node:fs';
import { basename, parse } from 'node:path';
import type { BrowserWindow } from 'electron';
import { askToOpen, askToSave } from '../dialogs';
import { handedLibrary } from '../handed-files';
import { LibraryError } from '../library/database';
import { LIBRARY_EXTENSION } from '../library/file';
import type { Shelf } from '../library/shelf';
import { settings } from '../settings';
import type { Handlers, Request } from './calls';

const LIBRARIES = { name: 'Costshare libraries', extensions: [LIBRARY_EXTENSION] };

export function libraryHandlers(window: BrowserWindow, shelf: Shelf) {
  const askForNew = (title: string, name: string) =>
    askToSave(window, title, `${name}.${LIBRARY_EXTENSION}`);

  function pathFor(wish: Request<'chooseLibrary'>) {
    const refused = shelf.state.refusal?.path;
    switch (wish) {
      case 'new':
        return askForNew('New Library', 'Library');
      case 'open':
        return askToOpen(window, 'Open Library', LIBRARIES);
      case 'again':
        return refused;
      case 'backup':
        return refused && askForNew('Save the Backup As', `${parse(refused).name} recovered`);
      case 'handed':
        return handedLibrary();
      default:
        return settings().libraries[wish];
    }
  }

  let openChosen: (() => Promise<void>) | undefined;

  return {
    async chooseLibrary(wish) {
      const path = await pathFor(wish);
      const how = wish === 'new' ? 'create' : wish === 'backup' ? 'recover' : 'open';
      if (path) openChosen = () => shelf[how](path);
      return Boolean(path);
    },
    async switchLibrary() {
      await openChosen?.();
      return shelf.state;
    },
    async backUpLibrary() {
      const { library } = shelf;
      const today = new Date().toISOString().slice(0, 10);
      const path = await askForNew('Back Up Library', `${parse(library.path).name} ${today}`);
      if (
        path &&
        existsSync(path) &&
        realpathSync.native(path) === realpathSync.native(library.path)
      ) {
        throw new LibraryError('A backup needs a name of its own.');
      }
      if (path) await library.copyTo(path);
      return path && basename(path);
    },
    listProjects: () => shelf.library.projects(),
    addScenario: ({ project, name, ...rest }) => shelf.library.addScenario(project, name, rest),
    readScenario: (id) => shelf.library.readScenario(id),
    saveContent: ({ scenario, label, ...rest }) => shelf.library.saveContent(scenario, rest, label),
    saveAnswer: ({ scenario, ...answer }) => shelf.library.saveAnswer(scenario, answer),
    listVersions: (scenario) => shelf.library.versions(scenario),
    readVersion: (id) => shelf.library.readVersion(id),
    pinVersion: (scenario) => shelf.library.pinVersion(scenario),
    rename: ({ item, name }) => shelf.library.rename(item, name),
    duplicateProject: ({ id, name }) => shelf.library.duplicateProject(id, name),
    setBinned: ({ item, binned }) => shelf.library.setBinned(item, binned),
    emptyBin: () => shelf.library.emptyBin(),
  } satisfies Partial<Handlers>;
}
