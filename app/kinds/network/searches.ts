/** Which search serves which network. */
import { LimitError } from '../../errors';
import type { Game } from '../../game/game';
import { LIMITS } from '../../limits';
import type { Run } from '../../run';
import type { Search, SearchMode } from '../../search/search';
import { MOST_GATES } from './circuit/circuit';
import { circuitSearch } from './circuit/search';
import { gapCircuit, groupCircuit } from './decomposition/circuits';
import { gapChallenger } from './decomposition/gap-challenger';
import { withHints } from './hints';
import type { Network } from './network';
import { perNetwork } from './per-network';
import { shortestPathChallenger, shortestPathSearch } from './shortest-path/index';
import type { Challenger } from './spanning/challenger';

type Mode = Exclude<SearchMode, 'table'>;

/** Up to so many players, listing the groups is quicker than any other search. */
const ALWAYS_LISTED = 12;

/** A gate takes as long to compile as this many groups take to list and scan. */
const GROUPS_PER_GATE = 8;

/** Past so many gates for each pair of nodes, integer programming is likely to be quicker. */
const GATES_PER_PAIR = { groups: 1000, gaps: 100 };

/** Even a tiny integer program has to wait for its solver to load. */
const FEWEST_PAIRS = 400;

const worthCompiling = ({ nodes }: Network, gatesPerPair: number) =>
  Math.min(MOST_GATES, gatesPerPair * Math.max(nodes ** 2, FEWEST_PAIRS));

// Each rule opens a search of its own, and they can all use the same circuits.
const keptGroups = perNetwork(groupCircuit);
const keptGaps = perNetwork(gapCircuit);

const milp = () => import('./milp/index');

/** Null leaves it to the list of all groups. */
export async function networkSearch(
  network: Network,
  game: Game,
  mode: Mode,
  run: Run,
): Promise<Search | null> {
  const search = await chooseSearch(network, game, mode, run);
  return search && withHints(search, network, run);
}

async function chooseSearch(
  network: Network,
  game: Game,
  mode: Mode,
  run: Run,
): Promise<Search | null> {
  if (mode === 'milp') return (await milp()).milpSearch(network, run);
  const canList = mode === 'auto' && game.table !== undefined && game.size <= LIMITS.listedPlayers;
  if (canList && game.size <= ALWAYS_LISTED) return null;
  if (network.routing === 'shortest-path') {
    return canList ? null : shortestPathSearch(network, game, run);
  }
  if (mode === 'structure')
    return onDemand(() => circuitSearch(keptGroups(network, run), game, run));

  const mostGates = canList
    ? 2 ** game.size / GROUPS_PER_GATE
    : worthCompiling(network, GATES_PER_PAIR.groups);
  const circuit = unlessTooLarge(() => keptGroups(network, run, mostGates));
  if (circuit) return circuitSearch(circuit, game, run);
  return canList ? null : (await milp()).milpSearch(network, run);
}

/** The search that the spanning-tree method needs. */
export async function openChallenger(network: Network, mode: Mode, run: Run): Promise<Challenger> {
  if (mode !== 'milp') {
    if (network.routing === 'shortest-path') return shortestPathChallenger(network, run);
    const gaps =
      mode === 'structure'
        ? keptGaps(network, run)
        : unlessTooLarge(() =>
            keptGaps(network, run, worthCompiling(network, GATES_PER_PAIR.gaps)),
          );
    if (gaps) return gapChallenger(network, gaps, run);
  }
  return (await milp()).milpChallenger(network, run);
}

/** The nucleolus often needs no more than the gap circuit, so the larger one waits until it is asked. */
function onDemand(open: () => Search): Search {
  let opened: Search | undefined;
  const search = () => (opened ??= open());
  return {
    mode: 'structure',
    exact: true,
    at: (shares) => search().at(shares),
    scout: (shares, query) => search().scout!(shares, query),
    roughSurpluses: (shares) => search().roughSurpluses!(shares),
  };
}

function unlessTooLarge<T>(build: () => T): T | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
