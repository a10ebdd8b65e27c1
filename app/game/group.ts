import { Fraction } from '../numbers/fraction';

/** The indices of some players, ascending. */
export type Group = readonly number[];

export const everyone = (size: number): number[] => Array.from({ length: size }, (_, i) => i);

export function complement(group: Group, size: number): number[] {
  const others: number[] = [];
  for (let player = 0, next = 0; player < size; player++) {
    if (group[next] === player) next++;
    else others.push(player);
  }
  return others;
}

export function groupSum(group: Group, values: readonly Fraction[]): Fraction {
  return Fraction.sum(group.map((player) => values[player]));
}

/** A group of up to 31 players as bits, the first player lowest. */
export const maskOf = (group: Group): number => group.reduce((mask, i) => mask | (1 << i), 0);

export function groupOf(mask: number): number[] {
  const group: number[] = [];
  for (let player = 0; mask >>> player; player++) if ((mask >>> player) & 1) group.push(player);
  return group;
}
