/** Shortcuts as the list of commands writes them, such as `CmdOrCtrl+Shift+Z`. */

const isMac = navigator.userAgent.includes('Macintosh');

export function isPressed(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split('+');
  const key = parts.at(-1)!;
  // Some layouts need Shift for digits and signs, and some have no Latin letters.
  const isLetter = /^[A-Z]$/.test(key);
  const isLatin = /^[ -~]+$/.test(event.key ?? '');
  return (
    (isLatin ? event.key.toUpperCase() === key : event.code === `Key${key}`) &&
    (isMac ? event.metaKey : event.ctrlKey) === parts.includes('CmdOrCtrl') &&
    (!isLetter || event.shiftKey === parts.includes('Shift')) &&
    !event.altKey
  );
}

export function keysText(keys: string): string {
  return isMac
    ? keys.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧')
    : keys.replace('CmdOrCtrl', 'Ctrl');
}

export function isTextField(target: EventTarget | null): target is HTMLElement {
  return target instanceof HTMLElement && target.matches(':read-write');
}
