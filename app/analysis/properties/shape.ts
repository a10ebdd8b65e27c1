/** Decides `convex`, `subadditive` and `monotone`: by the game's kind, from a table, or by trial. */
import type { Game } from '../../game/game';
import { unlessStopped, type Run } from '../../run';
import { tabulate } from '../../search/cost-table';
import { scanTable } from './scan';
import { extremeSteps, suspects } from './suspects';
import { violates, type GroupPair, type Shape } from './violation';

export type Finding = { pair: GroupPair } | { answer: 'yes' | 'undecided'; reason: string };

/** Games of other kinds than `table` are listed up to this many players. */
const FEW_PLAYERS = 16;
const TRIAL_SECONDS = 3;

/** `convex` says that the game is already known to be so. */
export async function decideShape(
  game: Game,
  shape: Shape,
  convex: boolean,
  run: Run,
): Promise<Finding> {
  const known = shape === 'convex' ? undefined : game.known?.[shape];
  if (known) return { answer: 'yes', reason: known };
  const firstViolation = (pairs: Iterable<GroupPair>, within: Run) => {
    for (const pair of pairs) if (violates(game, shape, pair, within)) return { pair };
  };

  if (convex)
    return (
      firstViolation(shape === 'monotone' ? extremeSteps(game) : [], run) ??
      fromConvexity(game, shape)
    );
  if (!game.isListed && (game.kind === 'table' || game.size <= FEW_PLAYERS)) {
    const confirm = (pair: GroupPair) => violates(game, shape, pair, run);
    const pair = scanTable(tabulate(game, run), { shape, sense: game.sense }, confirm, run);
    if (pair) return { pair };
    if (pair === null) return { answer: 'yes', reason: 'Every group was checked.' };
  }
  const trial = run.part({ timeLimit: TRIAL_SECONDS });
  const found = await unlessStopped(() => firstViolation(suspects(game, shape), trial));
  if (found) return found;
  run.check();
  const obstacle = game.isListed
    ? 'the table leaves some groups out'
    : 'there are too many groups to try them all';
  return { answer: 'undecided', reason: `No exception was found, but ${obstacle}.` };
}

function fromConvexity(game: Game, shape: Shape): Finding {
  const reasons = {
    convex:
      game.kind === 'custom'
        ? 'It is declared submodular.'
        : `It follows from the form of this ${game.kind} game.`,
    subadditive: 'Every convex game is.',
    monotone:
      'The game is convex, and no player lowers the amount of the empty group or of all the others.',
  };
  return { answer: 'yes', reason: reasons[shape] };
}
