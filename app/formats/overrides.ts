/** Options have the last word, also over what a game file says. */
import { InputError } from '../errors';
import { MISSING, playerName, type GameFile, type NetworkFile } from '../game/file';
import type { Reading } from './reading';

const KEYS_BY_KIND = new Map<unknown, readonly ('sense' | 'order' | 'missing' | 'routing')[]>([
  ['table', ['sense', 'order', 'missing']],
  ['network', ['routing']],
]);

export function applyOverrides(given: GameFile, { options, notes }: Reading): GameFile {
  const file = { ...given };
  for (const key of KEYS_BY_KIND.get(file.kind) ?? []) {
    const value = options[key];
    const applies =
      key === 'order' ? 'values' in file : key !== 'missing' || MISSING.some((m) => m === value);
    if (value === undefined || !applies) continue;
    if (typeof file[key] === 'string' && file[key] !== value) {
      notes.push(`The file's ${key} is ${file[key]}; ${value} was taken instead, as asked.`);
    }
    file[key] = value;
  }
  if (file.kind !== 'network') return file;
  if (options.sense === 'gain') throw new InputError('A network shares costs, not gains.');
  return options.source === undefined ? file : withSource(file, options.source);
}

/** The new source stops being a player. A name in another letter case was already matched. */
function withSource(file: NetworkFile, source: string): NetworkFile {
  const isEnd = (edge: NetworkFile['edges'][number] | null) =>
    edge?.from === source || edge?.to === source;
  const matched = String(file.source).toLowerCase() === source.trim().toLowerCase();
  if (matched && !(Array.isArray(file.edges) && file.edges.some(isEnd))) return file;
  if (!Array.isArray(file.players)) return { ...file, source };
  const players = file.players.filter((player) => !player || playerName(player) !== source);
  return { ...file, source, players };
}
