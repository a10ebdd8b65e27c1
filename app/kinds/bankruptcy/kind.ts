/** The `bankruptcy` kind: a group gains what the others' claims leave of the estate. */
import { NotApplicableError } from '../../errors';
import { readNonNegative, readParties } from '../../game/fields';
import type { BankruptcyFile } from '../../game/file';
import type { Game, Kind } from '../../game/game';
import { everyone, groupSum } from '../../game/group';
import { formatAmount } from '../../numbers/amount';
import { Fraction, toFloats } from '../../numbers/fraction';
import type { Search } from '../../search/search';
import { byFormula } from '../common/formula';
import { playerInputs, readAmounts, withoutPlayer } from '../common/players';
import { tariffSearch } from '../common/tariff-search';
import { arrivalMarginals, randomArrival } from './random-arrival';
import { checkTalmud, talmud } from './talmud';

const THEOREM = 'talmud';

const negated = (amounts: readonly Fraction[]) => amounts.map((amount) => amount.neg());

function build(file: BankruptcyFile): Game {
  const parties = readParties(file.players);
  const estate = readNonNegative(file.estate, ['estate'], 'the estate');
  const claims = readAmounts(parties, 'claim');
  const shortfall = Fraction.sum(claims).sub(estate);
  const roughClaims = toFloats(claims);
  const names = parties.map(({ name }) => name);
  return {
    kind: 'bankruptcy',
    sense: 'gain',
    parties,
    size: parties.length,
    costBound: estate,
    uniqueness: shortfall.sign >= 0 ? 'convex' : undefined,
    known: { monotone: 'A larger group has fewer claims against it.' },
    cost: (group) =>
      group.length > 0 ? shortfall.sub(groupSum(group, claims)).min(Fraction.ZERO) : Fraction.ZERO,
    search: async (mode) => (mode === 'milp' ? null : searchOf(shortfall, claims)),
    async nucleolus(capped) {
      if (capped && shortfall.sign < 0) {
        throw new NotApplicableError(
          `The estate is ${formatAmount(shortfall.neg())} more than all claims together, so every claim can be paid in full and there is no nucleolus (the game has no imputation). The prenucleolus pays each claim and splits the rest evenly (--rule prenucleolus).`,
        );
      }
      return byFormula(negated(talmud(estate, claims)), THEOREM);
    },
    formulas: {
      async shapley(run) {
        const awards = randomArrival(estate, claims, run);
        return awards && byFormula(negated(awards));
      },
    },
    marginals: (order) => arrivalMarginals(estate.toNumber(), roughClaims, order),
    theorems: new Map([
      [THEOREM, async ({ shares }) => checkTalmud(negated(shares), claims, names)],
    ]),
  };
}

/** A group gets nothing, or its own claims less the whole shortfall. */
function searchOf(shortfall: Fraction, claims: readonly Fraction[]): Search {
  const open = claims.length;
  const order = everyone(open);
  return tariffSearch(open, [
    { order, bases: [{ open, base: Fraction.ZERO }] },
    { order, bases: [{ open, base: shortfall }], rates: negated(claims) },
  ]);
}

export const bankruptcy: Kind<BankruptcyFile> = {
  name: 'bankruptcy',
  build,
  inputs: (file) => [
    { label: 'estate', place: ['estate'] },
    ...playerInputs(file.players, 'claim'),
  ],
  without: withoutPlayer,
};
