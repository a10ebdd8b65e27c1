import type { Run } from '../run';
import { exactSimplex } from './exact-simplex';
import type { Guide, Optimum, Program } from './program';
import { simplexGuide } from './simplex-guide';

/**
 * The exact optimum of a program, or null if no point meets its rows. Floats only guide: the answer
 * is a vertex with exact duals, at which the program's exact separation found nothing.
 */
export async function maximise(
  program: Program,
  run: Run,
  guide: Guide = simplexGuide,
): Promise<Optimum | null> {
  return exactSimplex(program, await guide(program, run), run);
}
