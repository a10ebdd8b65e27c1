/** Names as people type them: the same name may come with other spaces, accents or capitals. */

const UNTIDY = /[^\x21-\x7e ]| {2}/;

/** One space between words, no invisible marks, and accents in their composed form. */
export function tidyName(text: string): string {
  if (!UNTIDY.test(text)) return text.trim();
  return text
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC');
}

export const foldName = (name: string): string =>
  (UNTIDY.test(name) ? tidyName(name).normalize('NFKC') : name.trim()).toLowerCase();

/** Finds a name's index: as written, or else in another letter case if only one name fits. */
export function nameFinder(names: readonly string[]): (name: string) => number | undefined {
  const exact = new Map(names.map((name, index) => [name, index]));
  const folded = new Map<string, number | undefined>();
  names.forEach((name, index) => {
    const key = foldName(name);
    folded.set(key, folded.has(key) ? undefined : index);
  });
  return (name) => exact.get(name) ?? folded.get(foldName(name));
}

/** "1", "2", ...: the players of a file that has no names. */
export const numberedNames = (count: number, first = 1): string[] =>
  Array.from({ length: count }, (_, k) => String(first + k));
