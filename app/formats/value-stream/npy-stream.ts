/** Reads a `.npy` file into a cost table a piece at a time, so that the table is all that is held. */
import { readSync } from 'node:fs';
import { InputError } from '../../errors';
import { Fraction } from '../../numbers/fraction';
import { tableOfFloats, type CostTable } from '../../search/cost-table';
import { allocateTable } from '../../search/table/kernel';
import { decimalScale, isAmount, notAnAmount, npyItems, type NpyHeader } from '../npy';
import { checkEmptyGroup, forEachValue, playersFor, type ListOptions } from './layout';

const PIECE_BYTES = 2 ** 18;

export function streamNpy(
  descriptor: number,
  header: NpyHeader,
  { order, sense }: ListOptions,
): CostTable {
  const { count, type, itemBytes } = header;
  const floats = allocateTable(playersFor(count));
  const sign = sense === 'gain' ? -1 : 1;
  /** What floats drop from 64-bit integers above 2^53. */
  let remainders: Int16Array | undefined;

  const bytes = new Uint8Array(PIECE_BYTES);
  const piece = new Float64Array(PIECE_BYTES / itemBytes);
  let items: ArrayLike<number | bigint> = [];
  let position = 0;
  /** Reads the next values into `piece`, as costs. */
  function readPiece(): void {
    const length = Math.min(PIECE_BYTES, (count - position) * itemBytes);
    if (readSync(descriptor, bytes, 0, length, header.offset + position * itemBytes) < length) {
      throw new InputError('The .npy file ends before its last value.');
    }
    items = npyItems(header, bytes.subarray(0, length));
    if (type === 'i8' || type === 'u8') joinWords(bytes, items.length, type === 'i8', piece);
    else piece.set(items as ArrayLike<number>);
    const bad = toCosts(piece, items.length, sign);
    if (bad >= 0) throw notAnAmount(piece[bad], position + bad);
    position += items.length;
  }

  if (order === 'binary' && type !== 'i8' && type !== 'u8') {
    for (let mask = floats.length - count; position < count; mask += items.length) {
      readPiece();
      floats.set(piece.subarray(0, items.length), mask);
    }
  } else {
    let next = 0;
    forEachValue(count, order, (mask) => {
      if (next === items.length) {
        readPiece();
        next = 0;
      }
      const cost = (floats[mask] = piece[next++]);
      if (Math.abs(cost) < 2 ** 53 || type[0] === 'f') return;
      remainders ??= new Int16Array(floats.length);
      remainders[mask] = Number(BigInt(sign) * BigInt(items[next - 1]) - BigInt(cost));
    });
  }
  checkEmptyGroup(floats);

  if (remainders) {
    const exact = (mask: number) => Fraction.of(BigInt(floats[mask]) + BigInt(remainders![mask]));
    return { ...tableOfFloats(floats), whole: false, exact };
  }
  const scale = type[0] === 'f' ? decimalScale(floats, type) : 1;
  for (let mask = 1; scale > 1 && mask < floats.length; mask++)
    floats[mask] = Math.round(floats[mask] * scale);
  return tableOfFloats(floats, BigInt(scale));
}

/** 64-bit integers to the nearest floats, without making a BigInt of each. */
function joinWords(bytes: Uint8Array, count: number, signed: boolean, floats: Float64Array): void {
  const words = new Uint32Array(bytes.buffer);
  for (let k = 0; k < count; k++) {
    floats[k] = (signed ? words[2 * k + 1] | 0 : words[2 * k + 1]) * 2 ** 32 + words[2 * k];
  }
}

/** Applies the sign. Returns the index of the first value that is no amount, or -1. */
function toCosts(values: Float64Array, count: number, sign: number): number {
  for (let k = 0; k < count; k++) {
    if (!isAmount(values[k])) return k;
    values[k] *= sign;
  }
  return -1;
}
