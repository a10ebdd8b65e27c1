/**
 * A circuit at one set of shares: a sweep forward finds each wire's best derivation, and a sweep
 * backward the best way to complete it. Together they give the worst group through every gate.
 * Cost: linear in the number of gates.
 */
import type { Group } from '../../../game/group';
import { commonUnits, Fraction } from '../../../numbers/fraction';
import { abs, lcm, roughBitLength } from '../../../numbers/integers';
import type { Run } from '../../../run';
import type { Circuit, Wire } from './circuit';

/** A sweep asks whether to stop whenever these bits of its position are 0. */
export const CHECK_MASK = 2 ** 18 - 1;

export interface Derivation {
  group: Group;
  /** The sum of its constants. */
  cost: bigint;
}

export abstract class Pass {
  /** The value of a wire's best derivation, and of the best rest; Infinity where there is none. */
  readonly inside: Float64Array;
  readonly outside: Float64Array;
  /** The gate that gives a wire its value, and the one that reads it in the best rest; or -1. */
  protected readonly below: Int32Array;
  protected readonly above: Int32Array;

  constructor(readonly circuit: Circuit) {
    this.inside = new Float64Array(circuit.wires).fill(Infinity);
    this.outside = new Float64Array(circuit.wires).fill(Infinity);
    this.below = new Int32Array(circuit.wires).fill(-1);
    this.above = new Int32Array(circuit.wires).fill(-1);
    this.outside[circuit.root] = 0;
  }

  /** The value of the best derivation that uses the wire; Infinity if none does. */
  atWire(wire: Wire): number {
    return this.inside[wire] + this.outside[wire];
  }

  /** True if the best derivation through this gate is also the one through a gate nearer the root. */
  isRepeat(gate: number): boolean {
    const target = this.circuit.gates[gate];
    return this.below[target] === gate && target !== this.circuit.root;
  }

  throughWire(wire: Wire): Derivation {
    return this.derive([wire], wire);
  }

  throughGate(gate: number): Derivation {
    const { gates } = this.circuit;
    return this.derive([gates[gate + 1], gates[gate + 2]], gates[gate]);
  }

  /** Adds up a value per player over `throughGate(gate).group`, for any gate in constant time. */
  tally<T>(values: ArrayLike<T>, zero: T, add: (a: T, b: T) => T): (gate: number) => T {
    const { wires, players, gates } = this.circuit;
    const within = Array<T>(wires).fill(zero);
    const around = Array<T>(wires).fill(zero);
    for (let wire = 0; wire < wires; wire++) {
      const gate = this.below[wire];
      if (gate >= 0) within[wire] = add(within[gates[gate + 1]], within[gates[gate + 2]]);
      else if (wire < players) within[wire] = values[wire];
    }
    for (let wire = wires - 1; wire >= 0; wire--) {
      const gate = this.above[wire];
      if (gate >= 0) around[wire] = add(around[gates[gate]], within[this.partner(gate, wire)]);
    }
    return (gate) =>
      add(add(within[gates[gate + 1]], within[gates[gate + 2]]), around[gates[gate]]);
  }

  private partner(gate: number, wire: Wire): Wire {
    const { gates } = this.circuit;
    return gates[gate + 1] + gates[gate + 2] - wire;
  }

  /** The best derivations of the open wires, with the best rest around `top`. */
  private derive(open: Wire[], top: Wire): Derivation {
    const { gates, players, constants, zero } = this.circuit;
    for (let gate; (gate = this.above[top]) >= 0; top = gates[gate]) {
      open.push(this.partner(gate, top));
    }
    const isMember = new Uint8Array(players);
    let cost = 0n;
    while (open.length > 0) {
      const wire = open.pop()!;
      const gate = this.below[wire];
      if (gate >= 0) open.push(gates[gate + 1], gates[gate + 2]);
      else if (wire < players) isMember[wire] = 1;
      else if (wire !== zero) cost += constants.get(wire)!;
    }
    const group: number[] = [];
    for (let player = 0; player < players; player++) if (isMember[player]) group.push(player);
    return { group, cost };
  }
}

const floatConstants = new WeakMap<Circuit, [Wire, number][]>();

/** In floating point, with values as plain amounts. A share of -Infinity bars its player. */
export class FloatPass extends Pass {
  constructor(circuit: Circuit, shares: Float64Array, run: Run) {
    super(circuit);
    const { gates, constants, scale } = circuit;
    const { inside, outside, below, above } = this;
    if (!floatConstants.has(circuit)) {
      const amounts = [...constants].map(([wire, cost]): [Wire, number] => [
        wire,
        Fraction.of(cost, scale).toNumber(),
      ]);
      floatConstants.set(circuit, amounts);
    }
    for (const [wire, amount] of floatConstants.get(circuit)!) inside[wire] = amount;
    shares.forEach((share, player) => (inside[player] = -share));

    for (let gate = 0; gate < gates.length; gate += 3) {
      if ((gate & CHECK_MASK) === 0) run.check();
      const value = inside[gates[gate + 1]] + inside[gates[gate + 2]];
      if (value < inside[gates[gate]]) {
        inside[gates[gate]] = value;
        below[gates[gate]] = gate;
      }
    }
    for (let gate = gates.length - 3; gate >= 0; gate -= 3) {
      if ((gate & CHECK_MASK) === 0) run.check();
      const rest = outside[gates[gate]];
      const left = gates[gate + 1];
      const right = gates[gate + 2];
      if (rest + inside[right] < outside[left]) {
        outside[left] = rest + inside[right];
        above[left] = gate;
      }
      if (rest + inside[left] < outside[right]) {
        outside[right] = rest + inside[left];
        above[right] = gate;
      }
    }
  }
}

/** Whole numbers are cut to this many bits on their way to floats, which end near 1024. */
const FLOAT_BITS = 900;

/**
 * A sum of up to three rounded values is off by less than this part of their sizes, plus `CUT` for
 * the bits that were cut. Both leave a wide berth.
 */
const ROUNDING = 2 ** -49;
const CUT = 8;

/**
 * In whole numbers of 1 / `scale`. Each wire's float is its exact value rounded, so floats dismiss
 * most gates for certain, and only the close calls are added exactly.
 */
export class ExactPass extends Pass {
  readonly scale: bigint;
  private readonly exactInside: bigint[];
  private readonly exactOutside: bigint[];
  private readonly shift: bigint;

  /** @param barred A player that no group may hold. */
  constructor(circuit: Circuit, shares: readonly Fraction[], run: Run, barred?: number) {
    super(circuit);
    const { gates, constants, wires } = circuit;
    const { inside, outside, below, above } = this;
    const exactInside = (this.exactInside = Array<bigint>(wires).fill(0n));
    const exactOutside = (this.exactOutside = Array<bigint>(wires).fill(0n));
    const { units, scale } = commonUnits(shares);
    this.scale = lcm(scale, circuit.scale);
    const [perShare, perCost] = [this.scale / scale, this.scale / circuit.scale];
    units.forEach((share, player) => (exactInside[player] = -share * perShare));
    for (const [wire, cost] of constants) exactInside[wire] = cost * perCost;
    const inputs = [...units.keys(), ...constants.keys()];
    const reach = inputs.reduce((sum, wire) => sum + abs(exactInside[wire]), 0n);
    this.shift = BigInt(Math.max(0, roughBitLength(reach) - FLOAT_BITS));
    for (const wire of inputs) if (wire !== barred) inside[wire] = this.rounded(exactInside[wire]);

    for (let gate = 0; gate < gates.length; gate += 3) {
      if ((gate & CHECK_MASK) === 0) run.check();
      const [target, left, right] = [gates[gate], gates[gate + 1], gates[gate + 2]];
      if (!mayBeBelow(inside[left], inside[right], 0, inside[target])) continue;
      const value = exactInside[left] + exactInside[right];
      if (below[target] >= 0 && value >= exactInside[target]) continue;
      inside[target] = this.rounded((exactInside[target] = value));
      below[target] = gate;
    }

    const complete = (gate: number, wire: Wire, partner: Wire) => {
      if (!mayBeBelow(outside[gates[gate]], inside[partner], 0, outside[wire])) return;
      const value = exactOutside[gates[gate]] + exactInside[partner];
      if (above[wire] >= 0 && value >= exactOutside[wire]) return;
      outside[wire] = this.rounded((exactOutside[wire] = value));
      above[wire] = gate;
    };
    for (let gate = gates.length - 3; gate >= 0; gate -= 3) {
      if ((gate & CHECK_MASK) === 0) run.check();
      complete(gate, gates[gate + 1], gates[gate + 2]);
      complete(gate, gates[gate + 2], gates[gate + 1]);
    }
  }

  /** The value of the best derivation that uses the wire; null if none does. */
  marginAt(wire: Wire): Fraction | null {
    if (this.atWire(wire) === Infinity) return null;
    return Fraction.of(this.exactInside[wire] + this.exactOutside[wire], this.scale);
  }

  /** The value of the best derivation that uses the gate, which must have one. */
  atGate(gate: number): bigint {
    const { gates } = this.circuit;
    const { exactInside, exactOutside } = this;
    return exactInside[gates[gate + 1]] + exactInside[gates[gate + 2]] + exactOutside[gates[gate]];
  }

  /** False only if the gate has no derivation with a value below the one that rounds to `bar`. */
  mayBeBelow(gate: number, bar: number): boolean {
    const { gates } = this.circuit;
    const { inside, outside } = this;
    return mayBeBelow(inside[gates[gate + 1]], inside[gates[gate + 2]], outside[gates[gate]], bar);
  }

  rounded(value: bigint): number {
    return Number(this.shift === 0n ? value : value >> this.shift);
  }
}

function mayBeBelow(a: number, b: number, c: number, bar: number): boolean {
  const sum = a + b + c;
  const error = ROUNDING * (Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(bar)) + CUT;
  return sum !== Infinity && sum < bar + error;
}
