/** Bird's rule and the folk rule. Both are read off a network's cheapest tree, by the network itself. */
import { NotApplicableError } from '../errors';
import type { Rule } from './rule';

const fromTree =
  (rule: 'bird' | 'folk'): Rule =>
  async ({ game, run }) => {
    const allocation = await game.formulas?.[rule]?.(run);
    if (allocation) return allocation;
    throw new NotApplicableError(
      game.kind === 'network'
        ? 'This rule needs a network without junctions, in which every node but the source is a player.'
        : `This rule is for networks, and the game is of the kind ${game.kind}.`,
    );
  };

export const bird = fromTree('bird');
export const folk = fromTree('folk');
