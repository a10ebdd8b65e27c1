/**
 * A dynamic program over groups, compiled once into flat arrays so that each search is a plain loop.
 *
 * A wire is an input (a player, worth minus its share, or a constant cost) or the smallest of some
 * gates; a gate adds two wires. Choosing one gate for the root, then one for each wire that it reads,
 * and so on, gives a derivation. Its players, none twice, are a group; its constants add up to at
 * least that group's cost, and for the group's best derivation to exactly that.
 */
import { LimitError } from '../../../errors';

export type Wire = number;

export interface Circuit {
  /** Wire i is player i. */
  readonly players: number;
  readonly wires: number;
  /** Costs times `scale`. */
  readonly constants: ReadonlyMap<Wire, bigint>;
  readonly scale: bigint;
  /** Target, left and right wire of each gate in turn. A gate is named by the index of its target. */
  readonly gates: Int32Array;
  readonly zero: Wire;
  readonly root: Wire;
}

/** At 12 bytes a gate, and about 200 a wire in an exact pass, these keep a run well under 2 GB. */
export const MOST_GATES = 30_000_000;
const MOST_WIRES = 4_000_000;

export class CircuitBuilder {
  readonly zero: Wire;
  private wires: number;
  private readonly constants = new Map<Wire, bigint>();
  private gates = new Int32Array(3 * 64);
  private length = 0;

  constructor(
    private readonly players: number,
    private readonly scale: bigint,
    readonly mostGates = MOST_GATES,
  ) {
    this.wires = players;
    this.zero = this.constant(0n);
  }

  constant(cost: bigint): Wire {
    const wire = this.wire();
    this.constants.set(wire, cost);
    return wire;
  }

  /** A wire for gates to come. It must be made after the wires that they read. */
  wire(): Wire {
    if (this.wires >= MOST_WIRES) throw tooLarge();
    return this.wires++;
  }

  /** Offers `left + right` to the target. All gates of a wire come before any gate that reads it. */
  gate(target: Wire, left: Wire, right: Wire): void {
    if (this.length === this.gates.length) this.grow();
    this.gates[this.length++] = target;
    this.gates[this.length++] = left;
    this.gates[this.length++] = right;
  }

  sum(left: Wire, right: Wire): Wire {
    const target = this.wire();
    this.gate(target, left, right);
    return target;
  }

  min(...options: Wire[]): Wire {
    const target = this.wire();
    for (const option of options) this.gate(target, option, this.zero);
    return target;
  }

  /** The circuit without the gates that the root never reads. Wires keep their numbers. */
  finish(root: Wire): Circuit {
    const { players, wires, constants, scale, zero, gates, length } = this;
    const isRead = new Uint8Array(wires);
    isRead[root] = 1;
    let kept = length;
    for (let gate = length - 3; gate >= 0; gate -= 3) {
      if (!isRead[gates[gate]]) continue;
      isRead[gates[gate + 1]] = isRead[gates[gate + 2]] = 1;
      for (let k = 2; k >= 0; k--) gates[--kept] = gates[gate + k];
    }
    return { players, wires, constants, scale, zero, gates: gates.slice(kept, length), root };
  }

  private grow(): void {
    if (this.length >= 3 * this.mostGates) throw tooLarge();
    const larger = new Int32Array(Math.min(2 * this.length, 3 * this.mostGates));
    larger.set(this.gates);
    this.gates = larger;
  }
}

export const tooLarge = (): LimitError =>
  new LimitError('This network has too many crossing loops to be searched by its structure.');
