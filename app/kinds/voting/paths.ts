/**
 * Cheapest paths through a decision diagram whose labels do not add up to a refused sum.
 *
 * Method: each node keeps its cheapest paths with different label sums, one more than there are
 * refused sums. Whatever the rest of a path adds, one of them is then acceptable. A pass from each
 * end gives the cheapest path with, and without, every player.
 * Cost: linear in the diagram. The same code runs in floats and in whole numbers.
 */
import type { Group } from '../../game/group';
import { LOST, WON, type Diagram } from './diagram';

export interface Arithmetic<T> {
  zero: T;
  add(a: T, b: T): T;
  addLabels(a: T, b: T): T;
}

export const WHOLE: Arithmetic<bigint> = {
  zero: 0n,
  add: (a, b) => a + b,
  addLabels: (a, b) => a + b,
};
export const ROUGH: Arithmetic<number> = {
  zero: 0,
  add: (a, b) => a + b,
  addLabels: (a, b) => (a + b) | 0,
};

export interface PathQuestion<T> {
  /** By player: what its membership adds to a path, and its label. */
  prices: ArrayLike<T>;
  labels: ArrayLike<T>;
  /** What winning adds. */
  prize: T;
  refused: readonly T[];
}

/** Part of a path, as a list of its members. */
interface Trail<T> {
  price: T;
  label: T;
  member?: number;
  rest?: Trail<T>;
}

export interface Path<T> {
  price: T;
  group(): Group;
}

export class Paths<T extends number | bigint> {
  /** By depth and node, the cheapest trails from there to the end. */
  private readonly tails: Trail<T>[][][] = [];

  constructor(
    private readonly diagram: Diagram,
    private readonly arithmetic: Arithmetic<T>,
    private readonly question: PathQuestion<T>,
  ) {
    const { layers } = diagram;
    const { zero } = arithmetic;
    const ends: Trail<T>[][] = (this.tails[layers.length] = []);
    ends[WON] = [{ price: question.prize, label: zero }];
    ends[LOST] = [{ price: zero, label: zero }];
    for (let depth = layers.length - 1; depth >= 0; depth--) {
      const { player, next } = layers[depth];
      const later = this.tails[depth + 1];
      this.tails[depth] = next[0].map((without, node) => {
        const kept = later[without].slice();
        for (const trail of later[next[1][node]]) this.keep(kept, this.extend(trail, player));
        return kept;
      });
    }
  }

  cheapest(): Path<T> {
    const isAccepted = ({ label }: Trail<T>) => !this.question.refused.includes(label);
    const trail = this.tails[0][this.diagram.root].find(isAccepted)!;
    return { price: trail.price, group: () => membersOf(trail) };
  }

  /** By player: the cheapest path without it and the cheapest with it, where there is one. */
  throughEach(): (Path<T> | undefined)[][] {
    const { zero } = this.arithmetic;
    const found: (Path<T> | undefined)[][] = [];
    let heads: Trail<T>[][] = [];
    heads[this.diagram.root] = [{ price: zero, label: zero }];
    this.diagram.layers.forEach(({ player, next }, depth) => {
      const tails = this.tails[depth + 1];
      const reached = tails.map((): Trail<T>[] => []);
      found[player] = next.map((targets, joins) => {
        let best: Path<T> | undefined;
        heads.forEach((trails, node) => {
          for (const trail of trails) {
            const head = joins ? this.extend(trail, player) : trail;
            this.keep(reached[targets[node]], head);
            best = this.completed(head, tails[targets[node]], best);
          }
        });
        return best;
      });
      heads = reached;
    });
    return found;
  }

  /** The cheapest acceptable way to finish a trail, if it beats the best so far. */
  private completed(head: Trail<T>, tails: Trail<T>[], best?: Path<T>): Path<T> | undefined {
    const { add, addLabels } = this.arithmetic;
    for (const tail of tails) {
      const price = add(head.price, tail.price);
      if (best && best.price <= price) break;
      if (this.question.refused.includes(addLabels(head.label, tail.label))) continue;
      return { price, group: () => membersOf(head, tail) };
    }
    return best;
  }

  private extend(rest: Trail<T>, member: number): Trail<T> {
    return {
      price: this.arithmetic.add(rest.price, this.question.prices[member]),
      label: this.arithmetic.addLabels(rest.label, this.question.labels[member]),
      member,
      rest,
    };
  }

  /** Puts a trail into a node's list, which is sorted by price and has each label sum once. */
  private keep(kept: Trail<T>[], trail: Trail<T>): void {
    let place = 0;
    while (place < kept.length && kept[place].label !== trail.label) place++;
    place = Math.min(place, this.question.refused.length);
    if (place < kept.length && kept[place].price <= trail.price) return;
    for (; place > 0 && kept[place - 1].price > trail.price; place--) kept[place] = kept[place - 1];
    kept[place] = trail;
  }
}

function membersOf<T>(...trails: Trail<T>[]): Group {
  const members: number[] = [];
  for (let trail of trails) for (; trail.rest; trail = trail.rest) members.push(trail.member!);
  return members.sort((a, b) => a - b);
}
