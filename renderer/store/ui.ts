/** What the window shows, apart from the document. None of it is saved. */
import { shallowRef, watch } from 'vue';
import { toFailure } from '../../app/desktop/failure';
import type { Source } from '../gateway';
import { documentKey } from './document';

export { theme } from './preferences';

export type ViewName = 'shares' | 'why' | 'compare' | 'surpluses' | 'convergence' | 'what-if';

export const activeView = shallowRef<ViewName>('shares');
export const selectedPlayer = shallowRef<string | null>(null);
export const highlightedGroup = shallowRef<readonly string[] | null>(null);

watch(documentKey, () => (selectedPlayer.value = highlightedGroup.value = null));

export type Dialog =
  | { name: 'new' | 'export' | 'details' | 'versions' | 'bin' | 'settings' | 'shortcuts' }
  | { name: 'import'; source: Source }
  | { name: 'glossary'; term?: string }
  | { name: 'rename'; title: string; text: string; rename(text: string): Promise<void> }
  | { name: 'unsaved'; answer(leave: boolean): void };

export const dialog = shallowRef<Dialog | null>(null);

export const openImport = (source: Source) => void (dialog.value = { name: 'import', source });
export const openGlossary = (term?: string) => void (dialog.value = { name: 'glossary', term });

export interface Action {
  label: string;
  run(): unknown;
  disabled?: boolean;
}

export const menu = shallowRef<{ x: number; y: number; items: readonly Action[] } | null>(null);

/** Opens a menu at the pointer, or below the button that asked for it. */
export function openMenu(event: MouseEvent, items: readonly Action[]): void {
  event.preventDefault();
  const { left, bottom } = (event.currentTarget as Element).getBoundingClientRect();
  const atPointer = event.type === 'contextmenu';
  menu.value = {
    x: atPointer ? event.clientX : left,
    y: atPointer ? event.clientY : bottom,
    items,
  };
}

export interface Toast {
  message: string;
  tone?: 'error';
  action?: Action;
}

const TOAST_MILLISECONDS = 8000;

export const toast = shallowRef<Toast | null>(null);

/** Shows a message for a while. An error stays until it is dismissed. */
export function notify(message: string, options: Omit<Toast, 'message'> = {}): void {
  const shown = (toast.value = { message, ...options });
  if (options.tone === 'error') return;
  setTimeout(() => toast.value === shown && (toast.value = null), TOAST_MILLISECONDS);
}

export function report(error: unknown): void {
  const { kind, message } = toFailure(error);
  if (kind === 'fault') console.error(error);
  notify(kind === 'fault' ? `Something went wrong: ${message}` : message, { tone: 'error' });
}
