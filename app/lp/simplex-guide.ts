/** The usual guide to an exact optimum: row generation on a floating-point simplex solver. */
import { toFloats } from '../numbers/fraction';
import { openFloatLp, type FloatRow } from './float-lp';
import type { Guide, Row } from './program';
import { RowGeneration, SCALED_UNIT, slackAt, TOLERANCE } from './row-generation';

/** Wider bounds than this cost the solvers their accuracy. */
const WIDEST_BOX = 1e8;

export const simplexGuide: Guide = async (program, run) => {
  const scale = SCALED_UNIT / (program.unit || 1);
  const unscaled = (point: Float64Array) => point.map((value) => value / scale);
  const toFloat = (source: Row): FloatRow & { source: Row } => {
    const values = source.terms.map(([, coefficient]) => coefficient.toNumber());
    const norm = values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) || 1;
    const bound = (source.bound.toNumber() * scale) / norm;
    return {
      source,
      indices: source.terms.map(([j]) => j),
      values: values.map((value) => value / norm),
      bound: Math.max(-1e3 * WIDEST_BOX, Math.min(bound, 1e3 * WIDEST_BOX)),
      equal: source.equal,
    };
  };

  const objective = program.box.map(() => 0);
  const goal = toFloat({ terms: program.objective, bound: program.box[0] });
  goal.indices.forEach((j, k) => (objective[j] = goal.values[k]));
  const box = program.box.map((reach) => Math.min(reach.toNumber() * scale + 1, WIDEST_BOX));
  const lp = await openFloatLp<ReturnType<typeof toFloat>>({ objective, box });
  try {
    const generation = new RowGeneration(lp);
    generation.add(program.rows.map(toFloat));
    const optimum = generation.optimise(
      {
        scout: (point) => (program.scout?.(unscaled(point), TOLERANCE / scale) ?? []).map(toFloat),
        anchor: program.anchor && toFloats(program.anchor).map((value) => value * scale),
        onRound: ({ point }) => program.onRound?.(unscaled(point), generation.rows.length),
      },
      run,
    );
    const { rows } = generation;
    const weight = (row: (typeof rows)[number]) => Math.abs(optimum?.duals.get(row) ?? 0);
    const tight = optimum ? rows.filter((row) => slackAt(row, optimum.point) < TOLERANCE) : [];
    return {
      rows: rows.map((row) => row.source),
      tight: tight.sort((a, b) => weight(b) - weight(a)).map((row) => row.source),
    };
  } finally {
    lp.dispose();
  }
};
