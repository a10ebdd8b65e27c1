/** Proposed splits: their amounts as typed, by player, and the edits that change them. */
import { quote } from '../../../app/errors';
import { readPastedCells } from '../../../app/formats/paste';
import { nameFinder, tidyName } from '../../../app/formats/names';
import type { Proposal } from '../../store/document';
import { amountMark, readTypedAmounts } from '../../editors/amounts';

/** What was typed for each of these players; blank for one who has joined since. */
export function typedAmounts({ shares }: Proposal, players: readonly string[]): string[] {
  const typed = new Map(shares.map(({ player, amount }) => [player, amount]));
  return players.map((player) => typed.get(player) ?? '');
}

/** The amounts as the engine reads them; null while one is missing or unreadable. */
export function proposedShares(proposal: Proposal, players: readonly string[]): string[] | null {
  const amounts = readTypedAmounts(typedAmounts(proposal, players));
  return amounts.some((amount) => amountMark(amount, 'any sign')) ? null : amounts;
}

export function withAmounts(proposal: Proposal, changes: Iterable<[string, string]>): Proposal {
  const before = proposal.shares.map(({ player, amount }): [string, string] => [player, amount]);
  const shares = [...new Map([...before, ...changes])];
  return { ...proposal, shares: shares.map(([player, amount]) => ({ player, amount })) };
}

type Pasted = { amounts: [player: string, amount: string][] } | { refusal: string };

const isAmount = (text = '') => !amountMark(readTypedAmounts([text])[0], 'any sign');

const paired = (names: readonly string[], texts: string[]): Pasted => ({
  amounts: readTypedAmounts(texts).map((amount, k) => [names[k], amount]),
});

/**
 * The amounts in a block from a spreadsheet, which may run down or across. With names beside them
 * they go by name; bare amounts fill the rows from `first` on.
 */
export function readPastedSplit(text: string, players: readonly string[], first: number): Pasted {
  const find = nameFinder(players);
  const playerOf = (name: string): string | undefined => players[find(tidyName(name)) ?? -1];
  const block = readPastedCells(text.trimEnd());
  const [top, below = []] = block;
  const across =
    block.length === 1
      ? !playerOf(top[0]) && isAmount(top[0])
      : block.length === 2 && top.length > 1 && top.every(playerOf) && !playerOf(below[0]);
  const rows = across ? block[0].map((_, k) => block.map((cells) => cells[k] ?? '')) : block;

  if (rows.some((cells) => cells.slice(2).some(Boolean))) {
    return { refusal: 'Paste one column of amounts, or the names with one amount each.' };
  }
  if (rows.some((cells) => cells.length > 1)) return byName(rows, playerOf);
  const room = players.length - first;
  return rows.length <= room
    ? paired(players.slice(first), rows.flat())
    : { refusal: `There are ${rows.length} amounts, and room for ${room} from this row on.` };
}

/** A header, a total and empty rows are passed over. */
function byName(rows: string[][], playerOf: (name: string) => string | undefined): Pasted {
  const amounts = new Map<string, string>();
  for (const [k, [name, amount = '']] of rows.entries()) {
    const player = playerOf(name);
    if (player === undefined) {
      if (name + amount === '' || (k === 0 && !isAmount(amount)) || /^(total|sum)$/i.test(name))
        continue;
      return { refusal: `${quote(name)} is not a player of this game.` };
    }
    if (amounts.has(player)) return { refusal: `${quote(player)} is listed twice.` };
    amounts.set(player, amount);
  }
  return paired([...amounts.keys()], [...amounts.values()]);
}
