import { LimitError } from '../errors';
import type { Game } from '../game/game';
import { groupOf } from '../game/group';
import { LIMITS } from '../limits';
import { Fraction } from '../numbers/fraction';
import { abs, lcm } from '../numbers/integers';
import type { Run } from '../run';
import { allocateTable, survey, type Survey } from './table/kernel';

/** The cost of every group, indexed by its bits (`maskOf`). Entry 0 is the empty group. */
export interface CostTable {
  readonly size: number;
  /** Each cost times `scale`, to within a unit in the last place. */
  readonly floats: Float64Array;
  readonly scale: bigint;
  /** Whether `floats` holds those products with no rounding at all; and as whole numbers, too. */
  readonly unrounded: boolean;
  readonly whole: boolean;
  /** The largest absolute value in `floats`. */
  readonly largest: number;
  exact(mask: number): Fraction;
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** A table whose floats are exactly the costs times `scale`. Those from `allocateTable` scan fastest. */
export function tableOfFloats(
  floats: Float64Array,
  scale = 1n,
  { whole, largest }: Survey = survey(floats),
): CostTable {
  const divisor = Fraction.of(scale);
  const exact = (mask: number) => Fraction.fromFloat(floats[mask]).div(divisor);
  return { size: Math.log2(floats.length), floats, scale, unrounded: true, whole, largest, exact };
}

/** A table whose floats are only the nearest to its costs. */
export function tableOfRounded(floats: Float64Array, exact: CostTable['exact']): CostTable {
  return { ...tableOfFloats(floats), unrounded: false, whole: false, exact };
}

/** A table of any fractions. Where they fit floats over a common denominator, only those stay. */
export function tableOfFractions(costs: readonly Fraction[]): CostTable {
  let scale = 1n;
  for (let mask = 1; mask < costs.length && scale <= SAFE; mask++) {
    scale = lcm(scale, costs[mask].denominator);
  }
  const units = (cost: Fraction) => cost.numerator * (scale / cost.denominator);
  const fits = scale <= SAFE && costs.every((cost) => abs(units(cost)) <= SAFE);
  const floats = allocateTable(Math.log2(costs.length));
  costs.forEach((cost, mask) => (floats[mask] = fits ? Number(units(cost)) : cost.toNumber()));
  return fits ? tableOfFloats(floats, scale) : tableOfRounded(floats, (mask) => costs[mask]);
}

const tableOfGame = new WeakMap<Game, CostTable>();

/** Lists every group of a game, once. */
export function tabulate(game: Game, run: Run): CostTable {
  let table = tableOfGame.get(game);
  if (!table) {
    if (game.kind !== 'table' && game.size > LIMITS.listedPlayers) {
      throw new LimitError(
        `This needs a list of every group, which is made for up to ${LIMITS.listedPlayers} players; the game has ${game.size}.`,
      );
    }
    table = game.table?.(run) ?? listCosts(game, run);
    tableOfGame.set(game, table);
  }
  return table;
}

function listCosts(game: Game, run: Run): CostTable {
  const costs = [Fraction.ZERO];
  const end = 2 ** game.size;
  for (let mask = 1; mask < end; mask++) {
    if (mask % 64 === 0) run.check();
    if (mask % 16384 === 0) run.progress('Listing every group', mask / end);
    costs.push(game.cost(groupOf(mask), run));
  }
  return tableOfFractions(costs);
}
