import type { Allocation } from '../game/allocation';

/** Says of a rule that is a set whether the answer is known to be its only point. */
export function asPointOf(set: string, point: Allocation, unique: boolean): Allocation {
  if (point.status === 'stopped') return point;
  const note = unique
    ? `The ${set} has only this point.`
    : `This is one point of the ${set}; there may be others.`;
  return { ...point, argument: undefined, unique, notes: [...(point.notes ?? []), note] };
}
