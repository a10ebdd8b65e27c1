/** The `pairs` list of assignment and matching files. */
import { InputError, LimitError, quote } from '../../errors';
import { playerReader, readList, readNonNegative, readObject } from '../../game/fields';
import type { AssignmentFile, MatchingFile } from '../../game/file';
import type { Input, Party } from '../../game/game';
import { LIMITS } from '../../limits';
import type { Fraction } from '../../numbers/fraction';
import { withoutPlayer } from '../common/players';

/** Two players, the smaller index first, and what they gain together. */
export interface Deal {
  group: readonly [number, number];
  value: Fraction;
}

/** One deal per row of the list. */
export function readPairs(list: unknown, parties: readonly Party[]): Deal[] {
  const rows = readList(list, ['pairs']);
  if (rows.length > LIMITS.edges) {
    throw new LimitError(`pairs: ${rows.length} pairs are more than ${LIMITS.edges}`);
  }
  const readPlayer = playerReader(parties);
  return rows.map((item, row) => {
    const pair = readObject(item, ['pairs', row]);
    const [from, to] = ['from', 'to'].map((end) => readPlayer(pair[end], ['pairs', row, end]));
    if (from === to) {
      throw new InputError(`${quote(parties[to].name)} is paired with itself`, [
        'pairs',
        row,
        'to',
      ]);
    }
    const value = readNonNegative(pair.value, ['pairs', row, 'value'], 'the value of a pair');
    return { group: from < to ? [from, to] : [to, from], value };
  });
}

export function pairInputs(file: AssignmentFile | MatchingFile): Input[] {
  const seen = new Set<string>();
  return file.pairs.map(({ from, to }, row) => {
    const plain = `pair ${from} - ${to}`;
    const label = seen.has(plain) ? `${plain} (row ${row + 1})` : plain;
    seen.add(plain);
    return { label, place: ['pairs', row, 'value'] };
  });
}

export function withoutPartner<File extends AssignmentFile | MatchingFile>(
  file: File,
  name: string,
): File {
  return {
    ...withoutPlayer(file, name),
    pairs: file.pairs.filter(({ from, to }) => from !== name && to !== name),
    ...(file.positions && { positions: file.positions.filter(({ node }) => node !== name) }),
  };
}
