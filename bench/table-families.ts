/** Seeded tables for the benchmarks: gain games in binary order, each with an imputation. */
import { Random } from '../app/numbers/random';

type Family = (random: Random, members: number, size: number) => number;

export const FAMILIES = {
  uniform: (random, members, size) =>
    members === 1 ? 0 : (members === size ? 1 + random.float() : random.float()) * 100,
  growing: (random, members, size) =>
    members === 1 ? 0 : random.integer(1, 100 * members) + (members === size ? 50 * size : 0),
  'few values': (random, members, size) =>
    members === 1 ? 0 : members === size ? size : random.integer(1, 5),
  '0/1': (random, members, size) =>
    members === size || (2 * members > size && random.float() < 0.9) ? 1 : 0,
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export function tableValues(family: FamilyName, size: number): Float64Array {
  const random = new Random(size);
  const values = new Float64Array(2 ** size - 1);
  for (let mask = 1; mask <= values.length; mask++) {
    let members = 0;
    for (let rest = mask; rest; rest &= rest - 1) members++;
    values[mask - 1] = FAMILIES[family](random, members, size);
  }
  return values;
}

export function npyBytes(values: Float64Array): Uint8Array {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${values.length},), }`;
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, 'latin1');
  return Buffer.concat([start, new Uint8Array(values.buffer)]);
}

export const LIST_FLAGS = ['--order', 'binary', '--sense', 'gain'];
