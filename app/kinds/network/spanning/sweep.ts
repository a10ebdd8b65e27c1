/**
 * The nucleolus of a pool of pieces, in exact arithmetic and with no LP solver.
 *
 * Let y(v) be what v and the players below it pay. The group without a piece has the margin
 * y(top) - sum of y(cuts) - saving, so to give every group the margin t, y(v) must reach the largest
 * of saving + t + sum of y(cuts) over the pieces topped by v: a convex function of t. As t rises, a
 * piece that overtakes becomes its top's leading piece. If its top's y is settled already, t is a
 * level of the nucleolus, and the y of its cuts, and of their leading pieces' cuts, are settled too.
 *
 * Cost: each event updates the pieces that touch a player whose y it changes.
 * Source: after J. Kuipers, T. Solymosi and H. Aarts, Computing the nucleolus of some
 * combinatorially structured games (2000).
 */
import { Fraction } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import { Heap } from '../heap';
import type { Piece, Pool } from './pool';

/** A piece's margin exceeds t by `slack - rate * t`. */
interface Row {
  piece: Piece;
  slack: bigint;
  rate: number;
  isChanged: boolean;
  event?: Event;
  /** Its slack lasts at least until this tick. */
  due?: number;
}

/** The t at which a row's slack runs out: `slack / divisor` edge units. */
interface Event {
  row: Row;
  slack: bigint;
  divisor: bigint;
}

/** Events are filed by tick, which is t rounded down to so many bits, and only then put in exact order. */
const TICK_BITS = 24n;

/** A player's y is `base + slope * t`. It is settled once its slope is 0. */
interface Subtree {
  rank: number;
  base: bigint;
  slope: number;
  leader?: Row;
  topOf: Row[];
  cutOf: Row[];
}

export function poolNucleolus(pool: Pool, run: Run): Fraction[] {
  return new Sweep(pool).finish(run);
}

class Sweep {
  private readonly subtrees: Subtree[] = [];
  private readonly rows: Row[];
  private tick = 0;
  private readonly imminent = new Heap<Event>((a, b) => a.slack * b.divisor < b.slack * a.divisor);
  private readonly later = new Heap<{ row: Row; due: number }>((a, b) => a.due < b.due);
  private readonly changed: Row[] = [];
  /** Subtrees whose leading piece is no longer tight, the lowest first. */
  private readonly behind = new Heap<Subtree>((a, b) => a.rank > b.rank);
  /** Slacks and bases are whole numbers of one part in this many of an edge unit. */
  private parts = 1n;

  constructor(private readonly pool: Pool) {
    const { subtrees } = this;
    pool.downwards.forEach((player, rank) => {
      subtrees[player] = { rank, base: 0n, slope: 0, topOf: [], cutOf: [] };
    });
    this.rows = pool.pieces.map((piece) => {
      const row = { piece, slack: 0n, rate: 0, isChanged: false, event: undefined, due: undefined };
      subtrees[piece.top].topOf.push(row);
      for (const cut of piece.cuts) subtrees[cut].cutOf.push(row);
      return row;
    });
    for (const player of [...pool.downwards].reverse()) this.begin(player);
  }

  finish(run: Run): Fraction[] {
    for (let event; (event = this.nextEvent());) {
      run.check();
      const top = this.subtrees[event.row.piece.top];
      if (top.slope === 0) this.settleBelow(event.row);
      else this.behind.push(Object.assign(top, { leader: event.row }));
      for (let subtree; (subtree = this.behind.pop());) {
        const { leader } = subtree;
        if (leader && (leader.rate !== 0 || leader.slack !== 0n))
          this.move(subtree, -leader.slack, leader.rate);
      }
    }
    const { edges, tree, network } = this.pool;
    const paid = this.subtrees.map(({ base }) => base);
    for (const player of edges) paid[tree.parent[player]] -= this.subtrees[player].base;
    return paid.map((units) => Fraction.of(units, this.parts * network.scale));
  }

  /** Sets a player's y at t = 0, given those below. Each branch at the source pays for itself. */
  private begin(player: number): void {
    const { tree, network, subtreeCost } = this.pool;
    const subtree = this.subtrees[player];
    for (const row of subtree.topOf) {
      row.slack = row.piece.cuts.reduce(
        (rest, cut) => rest - this.subtrees[cut].base,
        -row.piece.saving,
      );
      row.rate = row.piece.cuts.reduce((sum, cut) => sum + this.subtrees[cut].slope, 1);
    }
    if (tree.parent[player] === network.source) {
      subtree.base = subtreeCost[player];
    } else {
      const leader = subtree.topOf.reduce((a, b) => (b.slack < a.slack ? b : a));
      Object.assign(subtree, { leader, base: -leader.slack, slope: leader.rate });
    }
    for (const row of subtree.topOf) this.shift(row, subtree.base, subtree.slope);
  }

  private nextEvent(): Event | undefined {
    const { changed, imminent, later } = this;
    for (const row of changed.splice(0)) this.schedule(row);
    for (;;) {
      for (let event; (event = imminent.pop());) if (event === event.row.event) return event;
      if (later.size === 0) return undefined;
      this.tick = later.peek()!.due;
      while (later.peek()?.due === this.tick) {
        const { row, due } = later.pop()!;
        if (row.due !== due) continue;
        row.due = undefined;
        this.schedule(row);
      }
    }
  }

  private schedule(row: Row): void {
    row.isChanged = false;
    row.event = undefined;
    // With its top settled, a rate of 1 means that its cuts are settled too: the margin is final.
    if (row.rate <= (this.subtrees[row.piece.top].slope === 0 ? 1 : 0)) return;
    const divisor = BigInt(row.rate) * this.parts;
    const due = Number((row.slack << TICK_BITS) / divisor);
    if (due <= this.tick) this.imminent.push((row.event = { row, slack: row.slack, divisor }));
    else if (row.due === undefined || due < row.due) this.later.push({ row, due: (row.due = due) });
  }

  private settleBelow(tight: Row): void {
    const { numerator: level, denominator: finer } = Fraction.of(tight.slack, tight.rate);
    if (finer > 1n) {
      this.parts *= finer;
      for (const row of this.rows) row.slack *= finer;
      for (const subtree of this.subtrees) subtree.base *= finer;
    }
    for (const waiting = [...tight.piece.cuts]; waiting.length > 0;) {
      const subtree = this.subtrees[waiting.pop()!];
      if (!subtree.leader) continue;
      for (const cut of subtree.leader.piece.cuts) waiting.push(cut);
      subtree.leader = undefined;
      this.move(subtree, BigInt(subtree.slope) * level, -subtree.slope);
    }
  }

  /** Adds `base + slope * t` to a player's y. */
  private move(subtree: Subtree, base: bigint, slope: number): void {
    subtree.base += base;
    subtree.slope += slope;
    for (const row of subtree.topOf) this.shift(row, base, slope);
    const opposite = -base;
    for (const row of subtree.cutOf) {
      this.shift(row, opposite, -slope);
      const above = this.subtrees[row.piece.top];
      if (above.leader === row) this.behind.push(above);
    }
  }

  private shift(row: Row, base: bigint, slope: number): void {
    row.slack += base;
    row.rate -= slope;
    if (!row.isChanged) this.changed.push(row);
    row.isChanged = true;
  }
}
