/** The menus of the library's rows. */
import { runCommand } from '../commands';
import { duplicateProject, moveToBin, rename } from '../store/library';
import type { Item, ProjectEntry, ScenarioEntry } from '../store/library';
import { dialog, type Action } from '../store/ui';

export function askForName(item: Item, text: string): void {
  const title = `Rename ${item.type}`;
  dialog.value = { name: 'rename', title, text, rename: (name) => rename(item, name) };
}

export function projectMenu(project: ProjectEntry): Action[] {
  const item: Item = { type: 'project', id: project.id };
  return [
    { label: 'Rename…', run: () => askForName(item, project.name) },
    { label: 'Duplicate', run: () => duplicateProject(project) },
    { label: 'Move to bin', run: () => moveToBin(item, project.name) },
  ];
}

export function scenarioMenu({ id, name }: ScenarioEntry): Action[] {
  const item: Item = { type: 'scenario', id };
  return [
    { label: 'Rename…', run: () => askForName(item, name) },
    { label: 'Move to bin', run: () => moveToBin(item, name) },
  ];
}

export const LIBRARY_MENU: Action[] = [
  { label: 'New library…', run: () => runCommand('library.new') },
  { label: 'Open library…', run: () => runCommand('library.open') },
  { label: 'Back up library…', run: () => runCommand('library.backup') },
];
