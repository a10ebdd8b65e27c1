/** The `voting` kind: a group gains 1 if its weights reach the quota. */
import { InputError } from '../../errors';
import { readParties } from '../../game/fields';
import type { VotingFile } from '../../game/file';
import type { Game, Kind } from '../../game/game';
import { parseAmount } from '../../numbers/amount';
import { commonUnits, Fraction } from '../../numbers/fraction';
import { shapleyByCounting } from '../common/counting';
import { byFormula } from '../common/formula';
import { playerInputs, readAmounts, withoutPlayer } from '../common/players';

function build(file: VotingFile): Game {
  const parties = readParties(file.players);
  const written = parseAmount(file.quota, ['quota']);
  if (written.sign <= 0) throw new InputError('the quota must be above 0', ['quota']);
  const [quota, ...weights] = commonUnits([written, ...readAmounts(parties, 'weight')]).units;
  const total = weights.reduce((a, b) => a + b);
  const vetoes = weights.filter((weight) => total - weight < quota).reduce((a, b) => a + b, 0n);
  return {
    kind: 'voting',
    sense: 'gain',
    parties,
    size: parties.length,
    costBound: Fraction.ONE,
    cost: (group) => Fraction.of(group.reduce((sum, i) => sum + weights[i], 0n) >= quota ? -1 : 0),
    // Convex if no group wins, or if those who have a veto win by themselves.
    uniqueness: total < quota || vetoes >= quota ? 'convex' : undefined,
    known: {
      monotone: 'No weight is negative.',
      subadditive:
        2n * quota > total ? 'Two separate groups cannot both reach the quota.' : undefined,
    },
    search: async (mode, run) =>
      mode === 'milp' ? null : (await import('./search')).votingSearch(weights, quota, run),
    formulas: {
      async shapley(run) {
        const tips = (own: bigint, before: bigint) => (own + before >= quota ? -1n : 0n);
        const shares = shapleyByCounting(weights, quota, tips, run);
        return shares && byFormula(shares);
      },
    },
    marginals(order) {
      let votes = 0n;
      const added = new Float64Array(weights.length);
      const pivot = order.find((player) => (votes += weights[player]) >= quota);
      if (pivot !== undefined) added[pivot] = -1;
      return added;
    },
  };
}

export const voting: Kind<VotingFile> = {
  name: 'voting',
  build,
  inputs: (file) => [{ label: 'quota', place: ['quota'] }, ...playerInputs(file.players, 'weight')],
  without: withoutPlayer,
};
