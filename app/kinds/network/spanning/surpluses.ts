/**
 * The surpluses across the edges of the cheapest tree, and the theorem that rests on them.
 *
 * In a network without junctions, a split in which each branch at the source pays for itself is the
 * nucleolus exactly when, on every tree edge between players, the two surpluses are equal and not
 * negative. Only groups whose outsiders form one piece of the tree matter (Granot and Huberman, On the
 * core and nucleolus of minimum cost spanning tree games, 1984). With equal surpluses, a piece has
 * beyond each of its boundary edges one that does no better, and so on: it is part of a partition
 * into such pieces. That is Kohlberg's criterion.
 */
import { quote } from '../../../errors';
import { commonUnits, Fraction } from '../../../numbers/fraction';
import { lcm } from '../../../numbers/integers';
import type { Piece, Pool } from './pool';

interface Worst {
  piece: Piece;
  units: bigint;
}

/** Among the pool's pieces, at one split. */
export class Surpluses {
  private readonly scale: bigint;
  private readonly perCost: bigint;
  /** By player: what it and those below it pay. */
  private readonly paid: bigint[];
  /** By edge: the worst piece just below it, and the worst just above. */
  private readonly below: Worst[] = [];
  private readonly above: Worst[] = [];

  constructor(
    private readonly pool: Pool,
    shares: readonly Fraction[],
  ) {
    const { units, scale } = commonUnits(shares);
    this.scale = lcm(scale, pool.network.scale);
    this.perCost = this.scale / pool.network.scale;
    const perShare = this.scale / scale;
    this.paid = units.map((unit) => unit * perShare);
    for (const edge of [...pool.edges].reverse())
      this.paid[pool.tree.parent[edge]] += this.paid[edge];

    for (const piece of pool.pieces) {
      const found = { piece, units: this.unitsOf(piece) };
      const keep = (side: Worst[], edge: number) => {
        if (!side[edge] || found.units < side[edge].units) side[edge] = found;
      };
      keep(this.below, piece.top);
      for (const cut of piece.cuts) keep(this.above, cut);
    }
  }

  /** The margin of the group that leaves the piece out. */
  marginOf(piece: Piece): Fraction {
    return Fraction.of(this.unitsOf(piece), this.scale);
  }

  /** By player: the worst of the pieces that it tops. */
  worstPieces(): Piece[] {
    return this.below.map(({ piece }) => piece);
  }

  /** The condition of the theorem that fails, or null. */
  flaw(): string | null {
    const { network, tree, downwards, subtreeCost } = this.pool;
    const name = (node: number) => quote(network.names[node]);
    for (const player of downwards) {
      const parent = tree.parent[player];
      if (parent === network.source) {
        if (this.paid[player] === subtreeCost[player] * this.perCost) continue;
        return `The branch that begins at ${name(player)} does not pay exactly what its edges cost.`;
      }
      const [below, above] = [this.below[player], this.above[player]];
      const worse = below.units < above.units ? below : above;
      if (worse.units < 0n) {
        return `A group without ${name(worse.piece.top)} has the negative margin ${this.marginOf(worse.piece)}.`;
      }
      if (below.units !== above.units) {
        return `The surplus of ${name(parent)} against ${name(player)} is ${this.marginOf(below.piece)}, and the opposite one is ${this.marginOf(above.piece)}.`;
      }
    }
    return null;
  }

  private unitsOf({ top, cuts, saving }: Piece): bigint {
    return cuts.reduce(
      (rest, cut) => rest - this.paid[cut],
      this.paid[top] - saving * this.perCost,
    );
  }
}
