/** What each command does. Menus, keys and buttons all come through `runCommand`. */
import { watchEffect } from 'vue';
import { COMMAND_IDS, COMMANDS, type CommandId } from '../app/desktop/commands';
import { call, on } from './gateway';
import { runJob } from './jobs';
import { isPressed, isTextField, keysText } from './keys';
import { chooseFile, importText } from './opening';
import { mayLeave, save, saveFailure, scenarioId } from './store/autosave';
import { documentKey, file, redo, title, undo } from './store/document';
import { addScenario, closeProject, scenarioName, switchLibrary } from './store/library';
import { preferences } from './store/preferences';
import { solveAgain, solving } from './store/solution';
import { activeView, dialog, notify, type Dialog, type ViewName } from './store/ui';

const showDialog = (which: Dialog) => () => (dialog.value = which);
const showView = (name: ViewName) => () => (activeView.value = name);

/** Text that is not the document's, as in a dialog or the search field, has an undo of its own. */
function undoOrRedo(action: 'undo' | 'redo') {
  const field = document.activeElement;
  const ownText = isTextField(field) && field.matches('[data-own-undo], :not([data-document] *)');
  if (ownText) return call('editText', action);
  if (!document.querySelector('dialog[open]')) ({ undo, redo })[action]();
}

/** Says whether the file was saved. */
export async function saveGameFile(): Promise<boolean> {
  const data = await runJob('gameJson', { file: file.value });
  const saved = await call('saveFile', { name: `${title.value}.game.json`, data });
  if (saved) notify(`Saved ${saved}.`);
  return saved !== null;
}

async function saveVersion() {
  await save();
  if (scenarioId.value === null || saveFailure.value) return saveGameFile();
  await call('pinVersion', scenarioId.value);
  notify('This version is kept. Later edits are saved as you make them.');
}

async function backUp() {
  await save();
  const saved = await call('backUpLibrary');
  if (saved) notify(`The library is backed up in ${saved}.`);
}

function findInLibrary() {
  preferences.libraryShown = true;
  requestAnimationFrame(() => document.getElementById('library-search')?.focus());
}

const ACTIONS: Record<CommandId, () => unknown> = {
  'file.new': showDialog({ name: 'new' }),
  'file.open': chooseFile,
  'file.paste': async () => importText(await call('readClipboard')),
  'file.save': saveVersion,
  'file.save-as': saveGameFile,
  'file.export': showDialog({ name: 'export' }),
  'file.close': closeProject,
  'library.new': () => switchLibrary('new'),
  'library.open': () => switchLibrary('open'),
  'library.backup': backUp,
  'library.bin': showDialog({ name: 'bin' }),
  'edit.undo': () => undoOrRedo('undo'),
  'edit.redo': () => undoOrRedo('redo'),
  'edit.find': findInLibrary,
  'edit.settings': showDialog({ name: 'settings' }),
  'project.details': showDialog({ name: 'details' }),
  'project.scenario': () => addScenario(`${scenarioName.value} copy`, file.value),
  'project.versions': showDialog({ name: 'versions' }),
  'project.solve': solveAgain,
  'project.stop': solving.stop,
  'view.shares': showView('shares'),
  'view.why': showView('why'),
  'view.compare': showView('compare'),
  'view.surpluses': showView('surpluses'),
  'view.convergence': showView('convergence'),
  'view.what-if': showView('what-if'),
  'view.library': () => (preferences.libraryShown = !preferences.libraryShown),
  'help.welcome': closeProject,
  'help.glossary': showDialog({ name: 'glossary' }),
  'help.shortcuts': showDialog({ name: 'shortcuts' }),
};

export function runCommand(id: CommandId): void {
  if (COMMANDS[id].needsGame && !documentKey.value) return;
  // A dialog may hold typing that another command would sweep away.
  if (document.querySelector('dialog[open]') && id !== 'edit.undo' && id !== 'edit.redo') return;
  ACTIONS[id]();
}

/** A button's tooltip: "Undo (Ctrl+Z)". */
export function hint(id: CommandId, label = COMMANDS[id].label.replace('…', '')): string {
  const [keys] = COMMANDS[id].keys;
  return keys ? `${label} (${keysText(keys)})` : label;
}

export function listenForCommands(): void {
  addEventListener('keydown', (event) => {
    const id = COMMAND_IDS.find((id) => COMMANDS[id].keys.some((keys) => isPressed(keys, event)));
    if (!id || event.defaultPrevented) return;
    event.preventDefault();
    runCommand(id);
  });
  on('command', runCommand);
  on('openRecent', switchLibrary);
  on('closeAsked', async () => (await mayLeave()) && call('closeWindow'));
  watchEffect(() => call('setGameOpen', documentKey.value !== null));
}
