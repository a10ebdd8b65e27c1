export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** One of the engine's reasons, which follow a place and so start in lower case, on its own. */
export const sentence = (reason: string): string => capitalised(reason).replace(/\.?$/, '.');

/** "Site 3": the stem with the first number, from `first` on, that gives a name not yet taken. */
export function freshName(stem: string, taken: { has(name: string): boolean }, first = 1): string {
  let number = first;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
