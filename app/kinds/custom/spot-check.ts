/** Looks for a violation of submodularity before any rule relies on it. */
import type { Game } from '../../game/game';
import { everyone, groupOf, type Group } from '../../game/group';
import { Random } from '../../numbers/random';
import { requireSubmodular } from '../convex/submodular-search';

/** Up to this many players every case is tried. */
const FEW_PLAYERS = 10;
const SAMPLES = 1000;

const withPlayer = (group: Group, player: number) => [...group, player].sort((a, b) => a - b);

/** Two players must never add more to a group together than they do one at a time. */
export function spotCheck(game: Game): void {
  const players = everyone(game.size);
  if (game.size > FEW_PLAYERS) {
    const random = new Random(game.size);
    for (let sample = 0; sample < SAMPLES; sample++) {
      const [i, j, ...others] = random.shuffle(players);
      const group = others.slice(0, sample % (game.size - 1)).sort((a, b) => a - b);
      requireSubmodular(game, i, group, withPlayer(group, j));
    }
    return;
  }
  for (let mask = 0; mask < 2 ** game.size; mask++) {
    const group = groupOf(mask);
    const others = players.filter((i) => !group.includes(i));
    for (const i of others) {
      for (const j of others) if (j < i) requireSubmodular(game, i, group, withPlayer(group, j));
    }
  }
}
