/** The surplus matrix of a split, and the paper's terms for it (Faigle, Kern and Kuipers 2001, section 4). */
import { LimitError } from '../errors';
import type { Game } from '../game/game';
import type { Fraction } from '../numbers/fraction';
import type { Run } from '../run';
import { probeAt } from '../search/questions';
import type { GroupMargin, Search } from '../search/search';

/** The paper's methods hold a surplus for every two players. */
const MOST_PLAYERS = 1000;

export function requireSmallEnough({ size }: Game, method: string): void {
  if (size <= MOST_PLAYERS) return;
  throw new LimitError(
    `The method ${method} weighs every player against every other, and is for up to ${MOST_PLAYERS} players; this game has ${size}. Use the method auto.`,
  );
}

/** The worst group that holds `inside` and not `outside`, and the same with the two exchanged. */
export interface Surplus extends GroupMargin {
  inside: number;
  outside: number;
  opposite: GroupMargin;
}

export interface Surpluses {
  shares: readonly Fraction[];
  /** Every ordered pair of players, the smallest surplus first. */
  pairs: Surplus[];
  /** The first pair whose surplus is below its opposite. Its margin is s(x); none in the prekernel. */
  unbalanced?: Surplus;
}

export function surplusesAt(
  game: Game,
  search: Search,
  shares: readonly Fraction[],
  run: Run,
): Surpluses {
  const matrix = probeAt(game, search, shares, run).surpluses();
  const pairs = matrix
    .flatMap((row, inside) =>
      row.flatMap((found, outside) =>
        found ? { ...found, inside, outside, opposite: matrix[outside][inside]! } : [],
      ),
    )
    .sort((a, b) => (a.margin === b.margin ? 0 : a.margin.compare(b.margin)));
  return {
    shares,
    pairs,
    unbalanced: pairs.find(({ margin, opposite }) => margin.lt(opposite.margin)),
  };
}

/** The paper's feasible collection: the pairs whose surplus lies below s(x). All are balanced. */
export function settledPairs({ pairs, unbalanced }: Surpluses): Surplus[] {
  return unbalanced ? pairs.filter(({ margin }) => margin.lt(unbalanced.margin)) : pairs;
}
