/** The circuits of a network under `shared` or `own` routing. Both throw `LimitError` if it is too wide. */
import type { Run } from '../../../run';
import { CircuitBuilder, MOST_GATES, tooLarge, type Circuit } from '../circuit/circuit';
import type { Network } from '../network';
import type { SideWire } from '../spanning/challenger';
import { compile, edgeOptions, type Program } from './compile';
import { decompose } from './decompose';
import { GapProgram } from './gaps';
import { usefulEdges } from './useful-edges';

/** A plan's guess at its own work is rarely too high by more than this factor. */
const GUESS_ERROR = 8;

/** On wide networks a gap circuit takes about this part of the work that a plan expects. */
const GAP_WORK = 0.0002;

/** Every group. Under `own` a used node is a member; under `shared` it may be one. */
export function groupCircuit(network: Network, run: Run, mostGates = MOST_GATES): Circuit {
  const { size, source, scale, routing } = network;
  const whole = decompose(usefulEdges(network, run), source, run);
  if (!whole || whole.work > GUESS_ERROR * mostGates) throw tooLarge();
  const builder = new CircuitBuilder(size, scale, mostGates);
  const { zero } = builder;
  const usedWire = (node: number) => {
    if (node > source) return zero;
    return routing === 'own' ? node : builder.min(node, zero);
  };
  const program: Program = {
    source,
    node: (node) => [
      { used: [false], wire: zero },
      { used: [true], wire: usedWire(node) },
    ],
    edge: edgeOptions(network, source, zero, ({ cost }) => builder.constant(cost)),
  };
  return builder.finish(compile(whole, program, builder, run));
}

export interface GapCircuit {
  circuit: Circuit;
  sides: SideWire[];
}

/** The groups that decide the nucleolus of a network without junctions: see `gaps.ts`. */
export function gapCircuit(network: Network, run: Run, mostGates = MOST_GATES): GapCircuit {
  const { size, source, scale } = network;
  const whole = decompose(usefulEdges(network, run), source, run, GAP_WORK);
  if (!whole) throw tooLarge();
  const builder = new CircuitBuilder(size, scale, mostGates);
  const program = new GapProgram(network, whole, builder);
  return { circuit: builder.finish(compile(whole, program, builder, run)), sides: program.sides };
}
