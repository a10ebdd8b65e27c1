import { figure } from './amounts';

/** `a, b and c`. Past `most` items, the rest are counted: `a, b and 7 more`. */
export function listText(items: readonly string[], most = Infinity): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), `${figure(items.length - most + 1)} more`]
      : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** An order of names that is the same in every locale. */
export const byName = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
