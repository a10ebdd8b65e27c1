/** Groups of players as text: "Ash + Birch", and the other ways in which people write that. */
import { quote } from '../../app/errors';
import { nameFinder } from '../../app/formats/names';
import type { Mark } from './grid/sheet';
import type { Field } from './records';

export const joinNames = (names: readonly string[]): string => names.join(' + ');

/** A reader of typed groups. What is no player's name comes back as it was typed. */
export function namesReader(players: readonly string[]): (text: string) => string[] {
  const indexOf = nameFinder(players);
  const find = (text: string): string | undefined => players[indexOf(text.trim()) ?? -1];
  const separator = /([+,;|])/;
  const longest = players.reduce((most, name) => Math.max(most, name.split(separator).length), 1);
  const singleLetters = players.every((name) => name.length === 1);

  return (text) => {
    const whole = find(text);
    if (whole !== undefined) return [whole];
    // Names and separators in turn. A name may itself hold separators, so the longest goes first.
    const pieces = text.replace(/^\s*\{(.*)\}\s*$/, '$1').split(separator);
    const names: string[] = [];
    for (let start = 0; start < pieces.length;) {
      let end = Math.min(start + longest, pieces.length);
      while (end > start + 1 && find(pieces.slice(start, end).join('')) === undefined) end -= 2;
      const piece = pieces.slice(start, end).join('').trim();
      const letters = singleLetters ? [...piece.replaceAll(' ', '')].map(find) : [undefined];
      if (letters.every((name) => name !== undefined)) names.push(...letters);
      else if (piece !== '') names.push(find(piece) ?? piece);
      start = end + 1;
    }
    return names;
  };
}

/** A column whose key holds a list of players. */
export function namesField(key: string, title: string, players: readonly string[]): Field {
  const read = namesReader(players);
  const known = new Set(players);
  const check = (text: string): Mark | undefined => {
    const stranger = read(text).find((name) => !known.has(name));
    if (stranger === undefined) return undefined;
    return { level: 'error', message: `${quote(stranger)} is not a player.` };
  };
  return {
    key,
    title,
    type: 'text',
    hint: 'Names of players, joined by + or by commas',
    format: (names) => joinNames((names as string[] | undefined) ?? []),
    parse: read,
    check,
  };
}
