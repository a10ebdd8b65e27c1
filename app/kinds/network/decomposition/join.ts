/** Joins the states of two regions into those of their union, with a gate for each pair that fits. */
import { tooLarge, type CircuitBuilder, type Wire } from '../circuit/circuit';
import type { Region } from './regions';

/** The blocks of a state: a node is unused, joined to the source, or in a block from 2 up. */
export const UNUSED = 0;
export const SOURCE = 1;

/**
 * For each boundary node, an earlier one to which the rest of the graph is sure to join it, or -1 for
 * the source, or else its own position. Null if the rest has no way to go with these used nodes.
 */
export type Lookahead = (used: number, gap: boolean) => number[] | null;

/** The states of a region that use the same boundary nodes. */
export interface Pattern {
  /** One bit per boundary node. */
  used: number;
  gap: boolean;
  /** What the lookahead says; without one, each node's own position. */
  joinedTo: readonly number[];
  states: Map<number, { blocks: Uint8Array; wire: Wire }>;
}

/** The blocks of the second half are numbered from here on while two states are laid together. */
const SECOND = 32;

/** A state's key has a digit per free node, in radix 2, 3, 4 and so on, and must fit a float. */
const MOST_FREE = 17;

/** Patterns and states of one region, at a few hundred bytes each. */
const MOST_ENTRIES = 600_000;

const parent = new Uint8Array(2 * SECOND);
const renamed = new Uint8Array(2 * SECOND);
const IDENTITY = parent.map((_, block) => (block === SECOND + SOURCE ? SOURCE : block));

function find(block: number): number {
  while (parent[block] !== block) block = parent[block];
  return block;
}

/** The lower name survives, so the source's block keeps its own. False if they were one already. */
function unite(first: number, second: number): boolean {
  const a = find(first);
  const b = find(second);
  parent[Math.max(a, b)] = Math.min(a, b);
  return a !== b;
}

/** A node's position in the boundary of each half, or -1. */
interface Seat {
  first: number;
  second: number;
}

export class Join {
  private readonly common: Seat[];
  private readonly staying: Seat[];
  private readonly leaving: Seat[];
  private readonly patterns = new Map<number, Pattern | null>();
  private readonly blocks: Uint8Array;
  private entries = 0;

  constructor(
    { boundary }: Region,
    [first, second]: readonly Region[],
    private readonly builder: CircuitBuilder,
    private readonly lookahead: Lookahead | undefined,
    private readonly tick: () => void,
  ) {
    if (boundary.length >= SECOND - 2) throw tooLarge();
    const seat = (node: number) => ({
      first: first.boundary.indexOf(node),
      second: second.boundary.indexOf(node),
    });
    const common = first.boundary.filter((node) => second.boundary.includes(node));
    this.common = common.map(seat);
    this.staying = boundary.map(seat);
    this.leaving = common.filter((node) => !boundary.includes(node)).map(seat);
    this.blocks = new Uint8Array(boundary.length);
  }

  of(firsts: readonly Pattern[], seconds: readonly Pattern[]): Pattern[] {
    const onCommon = ({ used }: Pattern, half: keyof Seat) =>
      this.common.reduce((mask, seat, k) => mask | (((used >> seat[half]) & 1) << k), 0);
    const agreeing = new Map<number, Pattern[]>();
    for (const second of seconds) {
      const key = onCommon(second, 'second');
      if (!agreeing.get(key)?.push(second)) agreeing.set(key, [second]);
    }
    for (const first of firsts) {
      for (const second of agreeing.get(onCommon(first, 'first')) ?? []) {
        this.tick();
        const pattern = first.gap && second.gap ? null : this.patternOf(first, second);
        if (!pattern) continue;
        for (const a of first.states.values()) {
          for (const b of second.states.values()) {
            this.tick();
            const key = this.layTogether(a.blocks, b.blocks, pattern.joinedTo);
            if (key >= 0) this.builder.gate(this.wireOf(pattern, key), a.wire, b.wire);
          }
        }
      }
    }
    return [...this.patterns.values()].filter((each): each is Pattern => !!each?.states.size);
  }

  private patternOf(first: Pattern, second: Pattern): Pattern | null {
    const used = this.staying.reduce((mask, seat, k) => {
      const bit = seat.first >= 0 ? first.used >> seat.first : second.used >> seat.second;
      return mask | ((bit & 1) << k);
    }, 0);
    const gap = first.gap || second.gap;
    const key = gap ? ~used : used;
    if (!this.patterns.has(key)) {
      const joinedTo = this.lookahead ? this.lookahead(used, gap) : [...this.staying.keys()];
      const free = joinedTo?.filter((other, k) => other === k && (used >> k) & 1);
      if ((free && free.length > MOST_FREE) || ++this.entries > MOST_ENTRIES) throw tooLarge();
      this.patterns.set(key, joinedTo && { used, gap, joinedTo, states: new Map() });
    }
    return this.patterns.get(key)!;
  }

  /** Leaves the joint state in `blocks` and returns its key; -1 if the two make no part of a tree. */
  private layTogether(a: Uint8Array, b: Uint8Array, joinedTo: readonly number[]): number {
    const { common, staying, leaving, blocks } = this;
    parent.set(IDENTITY);
    for (const { first, second } of common) {
      // A cycle is a waste; but with a lookahead, both halves may have counted the same edges.
      if (a[first] !== UNUSED && !unite(a[first], SECOND + b[second]) && !this.lookahead) return -1;
    }
    for (let k = 0; k < blocks.length; k++) {
      const { first, second } = staying[k];
      blocks[k] = first >= 0 ? a[first] : b[second] === UNUSED ? UNUSED : SECOND + b[second];
      if (joinedTo[k] !== k) unite(blocks[k], joinedTo[k] < 0 ? SOURCE : blocks[joinedTo[k]]);
    }

    renamed.fill(UNUSED);
    renamed[SOURCE] = SOURCE;
    let key = 0;
    for (let k = 0, next = 2, radix = 2; k < blocks.length; k++) {
      if (blocks[k] === UNUSED) continue;
      blocks[k] = renamed[find(blocks[k])] ||= next++;
      if (joinedTo[k] === k) key = key * radix++ + blocks[k] - 1;
    }
    for (const { first } of leaving) {
      if (a[first] !== UNUSED && renamed[find(a[first])] === UNUSED) return -1;
    }
    return key;
  }

  private wireOf({ states }: Pattern, key: number): Wire {
    const known = states.get(key);
    if (known) return known.wire;
    if (++this.entries > MOST_ENTRIES) throw tooLarge();
    const wire = this.builder.wire();
    states.set(key, { blocks: this.blocks.slice(), wire });
    return wire;
  }
}
