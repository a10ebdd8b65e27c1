/** Groups in a few words: "Ash and Birch", "everyone but Cedar", "the 41 sites beyond J7". */
import type { GameFile } from '../game/file';
import { counted, figure } from './amounts';
import { branchNamer } from './branches';
import { listText } from './lists';

/** A group of this many parts or fewer is spelled out. */
const MOST_PARTS = 5;

/** An entry of a solution's `shares` will do. */
interface Named {
  player: string;
  count?: number;
}

/**
 * A function from the members of a group, as results list them, to a phrase for the middle of a
 * sentence. With the file of a network, whole branches are named by place.
 */
export function groupNamer(
  parties: readonly Named[],
  file?: GameFile,
): (members: readonly string[]) => string {
  const hasCounts = parties.some(({ count = 1 }) => count > 1);
  const rolls = parties.map((party) => ({ name: party.player, players: playersOf(party) }));
  const everyone = rolls.flatMap(({ players }) => players);
  let branches: ReturnType<typeof branchNamer> | undefined;
  const partsOf = (members: readonly string[]): readonly string[] => {
    if (hasCounts) return partsByParty(rolls, members);
    if (file?.kind !== 'network' || members.length <= MOST_PARTS) return members;
    return (branches ??= branchNamer(file, everyone))(members);
  };

  return (members) => {
    if (members.length === 1) return members[0];
    if (members.length === everyone.length) return 'everyone';
    if (members.length <= 3 && !hasCounts) return listText(members);
    const inside = new Set(members);
    const others = everyone.filter((name) => !inside.has(name));
    const [own, rest] = [partsOf(members), partsOf(others)];
    const byOthers = rest.length < own.length || (rest.length === 1 && others.length === 1);
    const parts = byOthers ? rest : own;
    const phrase = (most: number) => `${byOthers ? 'everyone but ' : ''}${listText(parts, most)}`;
    if (parts.length <= MOST_PARTS) return phrase(MOST_PARTS);
    const noun = file?.kind === 'network' ? 'site' : 'player';
    return `a group of ${counted(members.length, noun)} (${phrase(3)})`;
  };
}

function playersOf({ player, count = 1 }: Named): string[] {
  return count === 1 ? [player] : Array.from({ length: count }, (_, i) => `${player} #${i + 1}`);
}

function partsByParty(
  rolls: readonly { name: string; players: string[] }[],
  members: readonly string[],
): string[] {
  const inside = new Set(members);
  return rolls.flatMap(({ name, players }) => {
    const held = players.filter((player) => inside.has(player)).length;
    if (held === 0) return [];
    if (players.length === 1) return name;
    return `${held === players.length ? '' : `${figure(held)} of `}the ${figure(players.length)} ${name}`;
  });
}
