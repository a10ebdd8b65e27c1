import { playerName, type GameFile } from '../../../app/game/file';
import type { Proposal } from '../../../main/library/records';
import { playersOf } from './edits';

/**
 * Proposed splits know players by name, so they must follow a change of name. New players come
 * last, so in a list that has not shrunk, another name in the same row is the same player's.
 */
export function followRenames(
  proposals: Proposal[],
  before: GameFile,
  after: GameFile,
): Proposal[] {
  if (proposals.length === 0) return proposals;
  const [old, now] = [before, after].map((file) => playersOf(file).map(playerName));
  if (now.length < old.length || old.every((name, row) => name === now[row])) return proposals;
  const renamed = new Map(old.map((name, row) => [name, now[row]]));
  return proposals.map((proposal) => ({
    ...proposal,
    shares: proposal.shares.flatMap((share) => {
      const player = renamed.get(share.player);
      return player === undefined ? [] : { ...share, player };
    }),
  }));
}
