/**
 * The challenger over a gap circuit.
 *
 * While the pool is poor, its nucleolus lies far outside the core, and every side answers with much
 * the same sprawling gap. The question is then put nearer to an anchor, a split that has met its bars,
 * where the answers are local and stay useful (in-out separation, Ben-Ameur and Neto 2007).
 */
import { toFloats } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import { FloatPass, type Derivation } from '../circuit/pass';
import { folkShares } from '../formulas/folk';
import type { Network } from '../network';
import { circuitChallenger, type Challenger } from '../spanning/challenger';
import type { GapCircuit } from './circuits';

/** How far from the anchor the questions are put, in turn. */
const STEPS = [0.2, 0.5];

/** So many answers for each player make a round. */
const PLENTY = 0.1;

interface Query {
  shares: Float64Array;
  bars: Float64Array;
}

function between(from: Query, to: Query, step: number): Query {
  const mix = (key: keyof Query) => to[key].map((end, i) => from[key][i] * (1 - step) + end * step);
  return { shares: mix('shares'), bars: mix('bars') };
}

export function gapChallenger(
  network: Network,
  { circuit, sides }: GapCircuit,
  run: Run,
): Challenger {
  const plenty = PLENTY * network.size;
  let anchor: Query | undefined;

  function ask({ shares, bars }: Query) {
    const pass = new FloatPass(circuit, shares, run);
    const below = sides.filter(({ edge, wire }) => pass.atWire(wire) < bars[edge]);
    return { pass, wires: below.map(({ wire }) => wire) };
  }

  function* rough(shares: Float64Array, bars: Float64Array): Iterable<Derivation> {
    const { pass, wires } = ask({ shares, bars });
    for (const step of wires.length > plenty ? STEPS : []) {
      anchor ??= { shares: toFloats(folkShares(network)), bars: bars.map(() => 0) };
      const query = between(anchor, { shares, bars }, step);
      const nearer = ask(query);
      for (const wire of nearer.wires) yield nearer.pass.throughWire(wire);
      if (nearer.wires.length === 0) anchor = query;
      if (nearer.wires.length <= plenty) continue;
      // The worst answer to the real question still tells how far the shares are off.
      yield pass.throughWire(wires.reduce((a, b) => (pass.atWire(b) < pass.atWire(a) ? b : a)));
      return;
    }
    for (const wire of wires) yield pass.throughWire(wire);
  }

  return { ...circuitChallenger(circuit, sides, run), rough };
}
