/** Everything that a menu, a button or a key can ask for. `CmdOrCtrl` is Cmd on macOS. */

export interface Command {
  label: string;
  keys?: string;
  /** Has no meaning until a project is open. */
  needsGame?: boolean;
}

const always = (label: string, keys?: string): Command => ({
  label,
  keys: keys && `CmdOrCtrl+${keys}`,
});
const withGame = (label: string, keys?: string): Command => ({
  ...always(label, keys),
  needsGame: true,
});

export const COMMANDS = {
  'file.new': always('New Project…', 'N'),
  'file.open': always('Open File…', 'O'),
  'file.paste': always('Import from Clipboard…', 'Shift+V'),
  'file.save': withGame('Save Version', 'S'),
  'file.save-as': withGame('Save as Game File…', 'Shift+S'),
  'file.export': withGame('Export Report…', 'P'),
  'file.close': withGame('Close Project', 'W'),
  'library.new': always('New Library…'),
  'library.open': always('Open Library…', 'Shift+O'),
  'library.backup': always('Back Up Library…'),
  'library.bin': always('Bin…'),
  'edit.undo': always('Undo', 'Z'),
  'edit.redo': always('Redo', 'Shift+Z'),
  'edit.find': always('Search Library', 'Shift+F'),
  'edit.settings': always('Settings…', ','),
  'project.details': withGame('Notes and Unit…', 'I'),
  'project.scenario': withGame('Copy as New Scenario', 'Shift+D'),
  'project.versions': withGame('Earlier Versions…', 'Shift+H'),
  'project.solve': withGame('Solve Again', 'R'),
  'project.stop': withGame('Stop Solving', '.'),
  'view.shares': withGame('Shares', '1'),
  'view.why': withGame('Why', '2'),
  'view.compare': withGame('Compare', '3'),
  'view.surpluses': withGame('Surpluses', '4'),
  'view.convergence': withGame('Convergence', '5'),
  'view.what-if': withGame('What If', '6'),
  'view.library': always('Show or Hide Library', 'B'),
  'help.welcome': always('Welcome and Examples'),
  'help.glossary': { label: 'Glossary', keys: 'F1' } as Command,
  'help.shortcuts': always('Keyboard Shortcuts', '/'),
};

export type CommandId = keyof typeof COMMANDS;

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];
