/** The native menus. The page carries out every command, whether it came by menu, key or button. */
import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMAND_IDS, COMMANDS, type CommandId } from '../../app/desktop/commands';
import { tell } from '../gateway/gateway';
import { settings } from '../settings';

const isMac = process.platform === 'darwin';
const LINE: Item = { type: 'separator' };
const ZOOM_IN: Item = { role: 'zoomIn' };
/** On many keyboards the plus sign is Shift and the equals sign. */
const UNSHIFTED_ZOOM_IN: Item = { ...ZOOM_IN, accelerator: 'CmdOrCtrl+=', visible: false };

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

function template(window: BrowserWindow): Item[] {
  const commands = (...ids: CommandId[]): Item[] =>
    ids.map((id) => ({
      id,
      label: COMMANDS[id].label,
      accelerator: COMMANDS[id].keys[0],
      // The page handles the keys itself, because what they mean depends on where the focus is.
      registerAccelerator: false,
      click: () => tell(window, 'command', id),
    }));
  const recent = settings().libraries.map((path, index) => ({
    label: path.replaceAll('&', '&&'),
    click: () => tell(window, 'openRecent', index),
  }));
  const menu = (label: string, ...groups: Item[][]): Item => ({
    label,
    submenu: groups
      .filter((group) => group.length > 0)
      .flatMap((group, index) => (index > 0 ? [LINE, ...group] : group)),
  });

  return [
    ...(isMac ? roles('appMenu') : []),
    menu(
      '&File',
      commands('file.new', 'file.open', 'file.paste'),
      commands('file.save', 'file.save-as', 'file.export'),
      [
        ...commands('library.new', 'library.open'),
        { id: 'library.recent', label: 'Open Recent Library', submenu: recent },
        ...commands('library.backup', 'library.bin'),
      ],
      commands('file.close'),
      isMac ? [] : roles('quit'),
    ),
    menu(
      '&Edit',
      commands('edit.undo', 'edit.redo'),
      roles('cut', 'copy', 'paste', 'selectAll'),
      commands('edit.find', 'edit.settings'),
    ),
    menu(
      '&Project',
      commands('project.details', 'project.scenario', 'project.versions'),
      commands('project.solve', 'project.stop'),
    ),
    menu(
      '&View',
      commands('view.shares', 'view.why', 'view.compare'),
      commands('view.surpluses', 'view.convergence', 'view.what-if'),
      commands('view.library'),
      [ZOOM_IN, ...roles('zoomOut', 'resetZoom', 'togglefullscreen'), UNSHIFTED_ZOOM_IN],
    ),
    ...(isMac ? roles('windowMenu') : []),
    menu('&Help', commands('help.welcome', 'help.glossary', 'help.shortcuts'), roles('about')),
  ];
}

let gameOpen = false;

export const isGameOpen = () => gameOpen;

export function setGameOpen(open: boolean): void {
  gameOpen = open;
  for (const id of COMMAND_IDS.filter((id) => COMMANDS[id].needsGame)) {
    Menu.getApplicationMenu()!.getMenuItemById(id)!.enabled = open;
  }
}

export function showMenus(window: BrowserWindow): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(template(window)));
  setGameOpen(gameOpen);
}

export function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const items = isEditable ? roles('cut', 'copy', 'paste', 'selectAll') : roles('copy');
    Menu.buildFromTemplate(items).popup({ window });
  });
}
