/**
 * A game as the engine sees it: always a cost game. A gain game has its amounts negated on the way
 * in and its shares on the way out (`parties.ts`), so a margin is `cost(S) - shares(S)` throughout.
 */
import type { Place } from '../errors';
import type { Fraction } from '../numbers/fraction';
import type { Run } from '../run';
import type { CostTable } from '../search/cost-table';
import type { Search, SearchMode } from '../search/search';
import type { Allocation, Theorem } from './allocation';
import type { GameFile, Sense } from './file';
import type { Group } from './group';

/** One entry of the file's `players`. It stands for `count` identical players in a row. */
export interface Party {
  readonly name: string;
  readonly count: number;
  /** The entry's other keys, as written. */
  readonly attributes: Readonly<Record<string, unknown>>;
}

type OwnSearchMode = Exclude<SearchMode, 'table'>;

export interface Game {
  readonly kind: string;
  readonly sense: Sense;
  readonly parties: readonly Party[];
  /** The number of players: the sum of the parties' counts. */
  readonly size: number;
  /** No group's cost is larger than this in absolute value. */
  readonly costBound: Fraction;
  /** Set when costs are rounded irrationals, off by at most this much: nothing is then `proved`. */
  readonly costError?: number;
  /** Set when only some groups can object (`missing: ignore`); `cost` throws for the others. */
  readonly isListed?: (group: Group) => boolean;
  /** The theorem by which the nucleolus is the only point in both the core and the prekernel. */
  readonly uniqueness?: 'convex' | 'spanning-tree';

  /** Properties that hold for every game built like this one, each with the reason as a sentence. */
  readonly known?: Partial<Record<'subadditive' | 'monotone', string>>;

  /** The exact cost of a group; 0 for the empty one. */
  cost(group: Group, run?: Run): Fraction;

  /** Every group's cost, where that is quicker than asking `cost` for each. */
  table?(run: Run): CostTable;

  /** The kind's own search, or null if it has none of that sort (`auto` then lists the groups). */
  search?(mode: OwnSearchMode, run: Run): Promise<Search | null>;

  /**
   * The kind's own way to the nucleolus (`capped`: no share above its stand-alone cost) or to the
   * prenucleolus. With null, the sequential LP takes over. A `proved` answer carries its proof.
   */
  nucleolus?(capped: boolean, run: Run, mode: OwnSearchMode): Promise<Allocation | null>;

  /** A player's lowest and highest cost share in the core, from the kind's structure. With null, LPs find them. */
  stableRange?(player: number, run: Run, mode: OwnSearchMode): Promise<[Fraction, Fraction] | null>;

  /** Other rules from the kind's structure. With null, the rule's general method takes over. */
  readonly formulas?: Partial<
    Record<'shapley' | 'bird' | 'folk', (run: Run) => Promise<Allocation | null>>
  >;

  /** For sampling, in floats: what each player adds when all join in this order, by player. */
  marginals?(order: readonly number[], run: Run): Float64Array;

  /** The exact checks that this kind's proofs may name. */
  readonly theorems?: ReadonlyMap<string, Theorem>;
}

/** An amount in a game file that a what-if can move. */
export interface Input {
  /** Unique within the file: "Ash + Birch", "pipe a - b", "claim of Ash". */
  label: string;
  place: Place;
}

/** A kind of game. Its functions never change the file that they are given. */
export interface Kind<File extends GameFile = GameFile> {
  readonly name: File['kind'];
  /** Validates the kind's own keys, trusting none of their types. */
  build(file: File): Game;
  /** The amounts of a valid file. */
  inputs(file: File): Input[];
  /** A valid file once the named player has left. */
  without(file: File, player: string): File;
}
