/** The searches by integer programming. They serve every routing and every width, and are exact. */
import { loadHighs } from '../../../lp/highs';
import type { Run } from '../../../run';
import type { Search } from '../../../search/search';
import type { Network } from '../network';
import type { Challenger } from '../spanning/challenger';
import { BranchAndCut } from './branch-and-cut';
import { MilpChallenger } from './challenger';
import { allLinks } from './links';
import { Program } from './program';
import { IntegerSearch } from './search';

export async function milpSearch(
  network: Network,
  run: Run,
  mode: Search['mode'] = 'milp',
): Promise<Search> {
  const program = new Program(network, allLinks(network, run), network.routing === 'shared', run);
  return new IntegerSearch(new BranchAndCut(await loadHighs(), program, run), mode);
}

/** For a network without junctions, or with `shortest-path` routing. */
export async function milpChallenger(network: Network, run: Run): Promise<Challenger> {
  return new MilpChallenger(await loadHighs(), network, run);
}
