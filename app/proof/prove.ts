import type { Game } from '../game/game';
import type { Solution } from '../solution';
import { solveInFull, type SolveOptions } from '../solve';
import { requireProvable, toProofFile, type ProofFile } from './file';

/** The nucleolus or the prenucleolus with its certificate; no certificate unless it is `proved`. */
export async function prove(
  game: Game,
  options: SolveOptions = {},
): Promise<{ solution: Solution; proof: ProofFile | null }> {
  requireProvable(options.rule ?? 'nucleolus');
  const { solution, allocation } = await solveInFull(game, options);
  return { solution, proof: toProofFile(game, solution.rule, allocation) };
}
