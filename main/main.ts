/** The main process: one instance, one window, one open library. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { app, nativeTheme, type BrowserWindow } from 'electron';
import * as v from 'valibot';
import { fileHandlers } from './gateway/file-handlers';
import { openGateway, tell } from './gateway/gateway';
import { jobHandlers } from './gateway/job-handlers';
import { libraryHandlers } from './gateway/library-handlers';
import { fileArguments, handOver, takeHandedFile } from './handed-files';
import { backupPath, LIBRARY_EXTENSION } from './library/file';
import { Shelf } from './library/shelf';
import { Preferences } from './preferences';
import { remember, settings } from './settings';
import { offerTextMenu, setGameOpen, showMenus } from './window/menu';
import { confinePages } from './window/pages';
import { createWindow } from './window/window';

const RECENT_LIBRARIES = 8;

let window: BrowserWindow | undefined;

function hand(paths: string[]): void {
  handOver(paths);
  if (!window || window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
  tell(window, 'fileHanded', null);
}

function rememberLibrary(path: string): void {
  const { libraries, scenario } = settings();
  remember({
    libraries: [...new Set([path, ...libraries])].slice(0, RECENT_LIBRARIES),
    scenario: path === libraries[0] ? scenario : null,
  });
  showMenus(window!);
}

function openLastLibrary(shelf: Shelf): Promise<void> {
  const usual = join(app.getPath('userData'), `My library.${LIBRARY_EXTENSION}`);
  const path = settings().libraries[0] ?? usual;
  const isFirst = path === usual && ![usual, backupPath(usual)].some(existsSync);
  return isFirst ? shelf.create(path) : shelf.open(path);
}

function start(): BrowserWindow {
  nativeTheme.themeSource = settings().theme;
  const window = createWindow();
  showMenus(window);
  offerTextMenu(window);
  const shelf = new Shelf(rememberLibrary);
  const opening = openLastLibrary(shelf);
  window.on('closed', () => opening.then(() => shelf.close()).finally(() => app.quit()));

  openGateway(window, {
    ...jobHandlers(window),
    ...fileHandlers(window),
    ...libraryHandlers(window, shelf),
    async start() {
      await opening;
      return { preferences: v.parse(Preferences, settings()), shelf: shelf.state };
    },
    setPreferences(preferences) {
      nativeTheme.themeSource = preferences.theme;
      remember(preferences);
    },
    takeHandedFile,
    setGameOpen,
    editText: (action) => window.webContents[action](),
    closeWindow: () => window.destroy(),
  });
  return window;
}

if (app.requestSingleInstanceLock({ files: fileArguments() })) {
  confinePages();
  hand(fileArguments());
  app.on('second-instance', (_event, _argv, _folder, data) =>
    hand((data as { files?: string[] } | null)?.files ?? []),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    hand([path]);
  });
  // Without a listener Electron would quit at once, before the library has been backed up.
  app.on('window-all-closed', () => {});
  app.setAboutPanelOptions({
    applicationName: app.getName(),
    applicationVersion: app.getVersion(),
    copyright: 'Free software under the GNU General Public License, version 3.',
    iconPath: join(__dirname, 'icon.png'),
  });
  void app.whenReady().then(() => (window = start()));
} else {
  app.quit();
}
