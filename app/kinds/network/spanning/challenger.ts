/**
 * What the spanning-tree method asks of a search. Each edge of the cheapest tree between two players
 * goes by the player at its lower end and has two sides: the groups that hold only its upper end,
 * and those that hold only its lower end. Only groups whose outsiders are connected in the tree need
 * to be considered. Under `shared` a group may be priced without the help of its outsiders.
 */
import type { Fraction } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import type { Circuit, Wire } from '../circuit/circuit';
import { ExactPass, FloatPass, type Derivation } from '../circuit/pass';
import type { RootedTree } from '../graph';

/** A `cost` is in the units of the edges' costs. It may overstate, but not for a worst group. */
export interface Challenger {
  /** Set if a look that finds some groups below their bars may miss far worse ones. */
  readonly isHasty?: boolean;
  /** A quick look, in floats, for groups that split an edge and have a margin below its bar. */
  rough?(shares: Float64Array, bars: Float64Array): Iterable<Derivation>;
  /**
   * With bars: groups that split an edge and have a margin below its bar, at least one if there is
   * any. Without: the worst group on each side of each edge.
   */
  exact(shares: readonly Fraction[], bars?: readonly Fraction[]): Iterable<Derivation>;
}

/** The derivations through this wire are those of the groups on one side of an edge. */
export interface SideWire {
  edge: number;
  wire: Wire;
}

/** One pass over the circuit gives the worst group on every side. */
export function circuitChallenger(
  circuit: Circuit,
  sides: readonly SideWire[],
  run: Run,
): Challenger {
  return {
    rough: (shares, bars) => roughlyBelow(new FloatPass(circuit, shares, run), sides, bars),
    exact: (shares, bars) => exactlyBelow(new ExactPass(circuit, shares, run), sides, bars),
  };
}

/** For a circuit that has no wires for the sides: one pass for each player, with that player barred. */
export function barringChallenger(circuit: Circuit, { parent }: RootedTree, run: Run): Challenger {
  const sides = Array.from({ length: circuit.players }, (): SideWire[] => []);
  sides.forEach((own, edge) => {
    if (parent[edge] >= circuit.players) return;
    own.push({ edge, wire: parent[edge] });
    sides[parent[edge]].push({ edge, wire: edge });
  });
  return {
    *rough(shares, bars) {
      for (const [barred, own] of sides.entries()) {
        const pass = new FloatPass(
          circuit,
          shares.slice().fill(-Infinity, barred, barred + 1),
          run,
        );
        yield* roughlyBelow(pass, own, bars);
      }
    },
    *exact(shares, bars) {
      for (const [barred, own] of sides.entries()) {
        run.progress('Checking every surplus exactly', barred / sides.length);
        yield* exactlyBelow(new ExactPass(circuit, shares, run, barred), own, bars);
      }
    },
  };
}

function* roughlyBelow(pass: FloatPass, sides: readonly SideWire[], bars: Float64Array) {
  for (const { edge, wire } of sides)
    if (pass.atWire(wire) < bars[edge]) yield pass.throughWire(wire);
}

function* exactlyBelow(pass: ExactPass, sides: readonly SideWire[], bars?: readonly Fraction[]) {
  for (const { edge, wire } of sides) {
    const margin = pass.marginAt(wire);
    if (margin && (!bars || margin.lt(bars[edge]))) yield pass.throughWire(wire);
  }
}
