/** Pairs of groups worth trying in a game that is too large to list. They can only show a "no". */
import type { Game } from '../../game/game';
import { complement, everyone, groupOf, type Group } from '../../game/group';
import { Random } from '../../numbers/random';
import type { GroupPair, Shape } from './violation';

const ORDERS = 50;
/** In an incomplete table of up to this many players, the listed groups are tried pair by pair. */
const FEW_PLAYERS = 16;

export function* suspects(game: Game, shape: Shape): Generator<GroupPair> {
  if (game.isListed && game.size <= FEW_PLAYERS) return yield* listedPairs(game, shape);
  const random = new Random(game.size);
  for (let round = 0; round < ORDERS; round++) {
    const order = random.shuffle(everyone(game.size));
    let before: Group = [];
    for (const [k, player] of order.entries()) {
      const withOne = (one: number) => [...before, one].sort((a, b) => a - b);
      const after = withOne(player);
      if (shape === 'monotone') yield [before, after];
      if (shape === 'convex' && k + 1 < game.size) yield [after, withOne(order[k + 1])];
      if (shape !== 'monotone' && k > 0) {
        yield [before, [player]];
        yield [before, complement(before, game.size)];
      }
      before = after;
    }
  }
}

function* listedPairs(game: Game, shape: Shape): Generator<GroupPair> {
  const masks = everyone(2 ** game.size).filter((mask) => game.isListed!(groupOf(mask)));
  for (const [k, larger] of masks.entries()) {
    for (const smaller of masks.slice(0, k)) {
      const shared = smaller & larger;
      const fits = {
        convex: shared !== smaller,
        subadditive: !shared,
        monotone: shared === smaller,
      };
      if (fits[shape]) yield [groupOf(smaller), groupOf(larger)];
    }
  }
}

/** In a convex game a player adds most to nobody and least to all the others: these settle `monotone`. */
export function* extremeSteps({ size }: Game): Generator<GroupPair> {
  for (const player of everyone(size)) {
    yield [[], [player]];
    yield [complement([player], size), everyone(size)];
  }
}
