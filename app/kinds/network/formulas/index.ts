/** The rules that a network answers from its structure, as `Game.formulas`. */
import { NotApplicableError, quote } from '../../../errors';
import type { Allocation } from '../../../game/allocation';
import type { Game } from '../../../game/game';
import type { Fraction } from '../../../numbers/fraction';
import { hasJunctions, isTree, type Network } from '../network';
import { birdShares } from './bird';
import { folkShares } from './folk';
import { treeShapley } from './shapley';

export { networkMarginals } from './marginals';

const proved = (shares: Fraction[]): Allocation => ({
  method: 'formula',
  status: 'proved',
  shares,
});

export function networkFormulas(network: Network): NonNullable<Game['formulas']> {
  return {
    async bird() {
      requireNoJunctions(network, "Bird's rule");
      const { shares, undecided } = birdShares(network);
      if (undecided === null) return { ...proved(shares), unique: true };
      const note = `Tied edges make this one of several answers: another tree is just as cheap and charges ${quote(network.names[undecided])} a different amount. The folk rule does not depend on the choice of tree.`;
      return { ...proved(shares), unique: false, notes: [note] };
    },
    async folk() {
      requireNoJunctions(network, 'The folk rule');
      return proved(folkShares(network));
    },
    async shapley(run) {
      const shares = isTree(network) ? treeShapley(network, run) : null;
      return shares && proved(shares);
    },
  };
}

function requireNoJunctions(network: Network, rule: string): void {
  if (!hasJunctions(network)) return;
  throw new NotApplicableError(
    `${rule} needs every node but the source to be a player, and ${quote(network.names[network.source + 1])} is a junction.`,
  );
}
