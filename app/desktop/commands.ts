/** Everything that a menu, a button or a key can ask for. Ctrl is Cmd on macOS. */

export interface Command {
  label: string;
  /** The menus show the first. */
  keys: string[];
  /** Has no meaning until a project is open. */
  needsGame: boolean;
}

const command =
  (needsGame: boolean) =>
  (label: string, ...keys: string[]): Command => ({
    label,
    keys: keys.map((key) => key.replace('Ctrl', 'CmdOrCtrl')),
    needsGame,
  });
const always = command(false);
const withGame = command(true);

export const COMMANDS = {
  'file.new': always('New Project…', 'Ctrl+N'),
  'file.open': always('Open File…', 'Ctrl+O'),
  'file.paste': always('Import from Clipboard…', 'Ctrl+Shift+V'),
  'file.save': withGame('Save Version', 'Ctrl+S'),
  'file.save-as': withGame('Save as Game File…', 'Ctrl+Shift+S'),
  'file.export': withGame('Export Report…', 'Ctrl+P'),
  'file.close': withGame('Close Project', 'Ctrl+W'),
  'library.new': always('New Library…'),
  'library.open': always('Open Library…', 'Ctrl+Shift+O'),
  'library.backup': always('Back Up Library…'),
  'library.bin': always('Bin…'),
  'edit.undo': always('Undo', 'Ctrl+Z'),
  'edit.redo': always('Redo', 'Ctrl+Shift+Z', 'Ctrl+Y'),
  'edit.find': always('Search Library', 'Ctrl+Shift+F'),
  'edit.settings': always('Settings…', 'Ctrl+,'),
  'project.details': withGame('Notes and Unit…', 'Ctrl+I'),
  'project.scenario': withGame('Copy as New Scenario', 'Ctrl+Shift+D'),
  'project.versions': withGame('Earlier Versions…', 'Ctrl+Shift+H'),
  'project.solve': withGame('Solve Again', 'Ctrl+R'),
  'project.stop': withGame('Stop Solving', 'Ctrl+.'),
  'view.shares': withGame('Shares', 'Ctrl+1'),
  'view.why': withGame('Why', 'Ctrl+2'),
  'view.compare': withGame('Compare', 'Ctrl+3'),
  'view.surpluses': withGame('Surpluses', 'Ctrl+4'),
  'view.convergence': withGame('Convergence', 'Ctrl+5'),
  'view.what-if': withGame('What If', 'Ctrl+6'),
  'view.library': always('Show or Hide Library', 'Ctrl+B'),
  'help.welcome': always('Welcome and Examples'),
  'help.glossary': always('Glossary', 'F1'),
  'help.shortcuts': always('Keyboard Shortcuts', 'Ctrl+/'),
};

export type CommandId = keyof typeof COMMANDS;

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];
