/**
 * The nucleolus of divided margins where parties stand for many identical players. Those get equal
 * shares, so the sequential LP needs only one variable a party: a dozen, say, for 13,000 landings.
 * Only airports have such parties. Their core is not empty, so no level is negative and no share
 * passes its stand-alone cost.
 */
import type { Allocation } from '../game/allocation';
import { complement, everyone, groupSum, type Group } from '../game/group';
import { firstPlayers } from '../game/parties';
import { maximise } from '../lp/maximise';
import type { Row } from '../lp/program';
import type { Divisor } from '../nucleolus/exact-pass';
import { commonUnits, Fraction } from '../numbers/fraction';
import { Parametric, type Term } from '../numbers/parametric';
import { probeAt } from '../search/questions';
import type { Labels } from '../search/search';
import { byPlayer, fromParties, partyTerms, totalCost } from './formula';
import type { RuleContext } from './rule';

const { ZERO, ONE } = Fraction;

/** Far above any level that some group limits. */
const ENDLESS = Fraction.of(10n ** 120n);

export async function dividedByParty(context: RuleContext, given: Divisor): Promise<Allocation> {
  const { game, run } = context;
  const search = await context.search();
  const size = game.parties.length;
  const settled: Row[] = [];
  const span = new Parametric(Array<Fraction>(size).fill(ZERO));
  const settle = (terms: readonly Term[], bound: Fraction) => {
    span.equate(terms, bound);
    settled.push({ terms, bound, equal: true });
  };
  settle(partyTerms(game, everyone(game.size)), totalCost(context));

  const groups = firstPlayers(game).flatMap((one): Group[] => [
    [one],
    complement([one], game.size),
  ]);
  let divisor: Divisor | undefined = given;
  const rowOf = (group: Group): Row => {
    const bound = game.cost(group, run);
    const weight = divisor?.cost.mul(bound).add(groupSum(group, divisor.players)) ?? ONE;
    const level: Term[] = weight.sign === 0 ? [] : [[size, weight]];
    return { terms: [...partyTerms(game, group), ...level], bound };
  };
  const onShares = ({ terms }: Row) => terms.filter(([variable]) => variable < size);

  /** A divided margin is below the level exactly when a plain one is below 0 at these shares. */
  const separate = (point: readonly Fraction[]): Row[] => {
    const level = point[size];
    const factor = ONE.sub(level.mul(divisor?.cost ?? ZERO));
    const firsts = firstPlayers(game);
    const raised = firsts.map((one, party) =>
      point[party].add(level.mul(divisor?.players[one] ?? ZERO)).div(factor),
    );
    const floors = span.directions().map((direction) => ({
      labels: labelsOf(context, direction),
      margin: divisor ? ZERO : level,
    }));
    const found = probeAt(game, search, byPlayer(game, raised), run).below(floors, size);
    groups.push(...found.map(({ group }) => group));
    return found.map(({ group }) => rowOf(group));
  };

  const reach = game.costBound.add(game.costBound);
  while (span.free.size > 0 && reach.sign > 0) {
    run.progress('Raising the divided margins', 1 - span.free.size / size);
    const open = groups.map(rowOf).filter((row) => span.express(onShares(row)).slopes.size > 0);
    const box = [...Array<Fraction>(size).fill(reach), reach.mul(ENDLESS)];
    const program = { box, unit: reach.toNumber(), rows: [...settled, ...open], separate };
    const { point, duals, unbounded } = (await maximise(
      { ...program, objective: [[size, ONE]] },
      run,
    ))!;
    // What is still free then only moves groups without a divisor: their plain margins settle it.
    if (unbounded) divisor = undefined;
    for (const { row } of unbounded ? [] : duals) {
      const terms = onShares(row);
      if (span.express(terms).slopes.size === 0) continue;
      settle(terms, Fraction.sum(terms.map(([party, count]) => point[party].mul(count))));
    }
  }
  const shares = reach.sign > 0 ? span.point : span.point.map(() => ZERO);
  return fromParties(game, shares, { method: 'sequential-lp' });
}

/** A way in which the shares can still move, as a label for each player. */
function labelsOf({ game }: RuleContext, direction: readonly Term[]): Labels {
  const slopes = Array<Fraction>(game.parties.length).fill(ZERO);
  for (const [party, slope] of direction) slopes[party] = slope;
  const labels = new Map<number, bigint>();
  byPlayer(game, commonUnits(slopes).units).forEach((label, player) => {
    if (label !== 0n) labels.set(player, label);
  });
  return labels;
}
