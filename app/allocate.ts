/** Runs a rule on a game, in the engine's terms. `solve.ts` puts the answer in the user's. */
import { NotApplicableError } from './errors';
import type { Allocation } from './game/allocation';
import { readChoice } from './game/fields';
import type { Game } from './game/game';
import { everyone } from './game/group';
import { Fraction } from './numbers/fraction';
import { METHODS, RULE_NAMES, RULES, type RuleName } from './rules/catalogue';
import { RULE_CODE } from './rules/index';
import type { RuleContext, RuleOptions } from './rules/rule';
import { Run, unlessStopped } from './run';
import { openSearch } from './search/open';
import { SEARCH_MODES, type Search } from './search/search';

export function ruleContext(game: Game, options: RuleOptions, run: Run): RuleContext {
  const mode = readChoice(options.search ?? 'auto', SEARCH_MODES, ['search']);
  let opening: Promise<Search> | undefined;
  return { game, options, run, search: () => (opening ??= openSearch(game, mode, run)) };
}

export async function allocate(rule: RuleName, context: RuleContext): Promise<Allocation> {
  const { game, options } = context;
  const { methods } = RULES[readChoice(rule, RULE_NAMES, ['rule'])];
  const method = readChoice(options.method ?? 'auto', Object.keys(METHODS), ['method']);
  if (method !== 'auto' && !methods.some((each) => each === method)) {
    throw new NotApplicableError(
      `The method ${method} does not compute the rule ${rule}. Use ${['auto', ...methods].join(', ')}.`,
    );
  }

  const allocation = await unlessStopped(async () => {
    // A search that was asked for by name must apply, even if the rule turns out not to need it.
    if ((options.search ?? 'auto') !== 'auto') await context.search();
    // Rules with a choice of method compare groups, and a single player has none.
    if (game.size === 1 && methods.length > 0) return alone(game);
    return (await RULE_CODE[rule]())(context);
  });
  return honest(game, allocation ?? stoppedAtOnce(game, method));
}

function alone(game: Game): Allocation {
  const shares = [game.cost([0])];
  return { method: 'formula', status: 'proved', shares, argument: { levels: [] }, unique: true };
}

/** With no time for anything better: the equal split, and the widest gap that it can have. */
function stoppedAtOnce(game: Game, method: string): Allocation {
  // On a network with junctions even the total is a search, which gets one more second.
  const total = game.cost(everyone(game.size), new Run({ timeLimit: 1 }));
  return {
    method,
    status: 'stopped',
    shares: Array<Fraction>(game.size).fill(total.div(Fraction.of(game.size))),
    gap: 4 * game.costBound.toNumber(),
    notes: ['The run stopped before it had a split of its own; this is the equal split.'],
  };
}

/** An exact answer to rounded costs is not an exact answer to the game. */
function honest(game: Game, allocation: Allocation): Allocation {
  if (!game.costError || allocation.status === 'stopped') return allocation;
  const tolerance = Math.max(allocation.tolerance ?? 0, 4 * game.size * game.costError);
  return { ...allocation, status: 'numerical', tolerance, argument: undefined };
}
