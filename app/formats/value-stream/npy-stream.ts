/** Reads a `.npy` file into a cost table a piece at a time, so that the table is all that is held. */
import { readSync } from 'node:fs';
import { InputError } from '../../errors';
import { Fraction } from '../../numbers/fraction';
import { tableOfFloats, tableOfRounded, type CostTable } from '../../search/cost-table';
import { allocateTable, survey } from '../../search/table/kernel';
import { decimalScale, isAmount, notAnAmount, npyItems, type NpyHeader } from '../npy';
import {
  checkEmptyGroup,
  forEachValue,
  playersFor,
  scaleToWhole,
  type ListOptions,
} from './layout';

const PIECE_BYTES = 2 ** 18;

export function streamNpy(
  descriptor: number,
  header: NpyHeader,
  { order, sense }: ListOptions,
): CostTable {
  const { count, type } = header;
  const floats = allocateTable(playersFor(count));
  let remainders: Int16Array | undefined;
  if (order === 'binary' && type === 'f8' && !header.bigEndian) {
    fill(
      descriptor,
      new Uint8Array(floats.buffer, 8 * (floats.length - count), 8 * count),
      header.offset,
    );
  } else {
    remainders = readInPieces(descriptor, header, order, floats);
  }

  const sign = sense === 'gain' ? -1 : 1;
  const found = survey(floats, sign);
  if (found.largest !== 0 && !(isAmount(found.largest) && isAmount(found.smallest))) {
    let position = 0;
    forEachValue(count, order, (mask) => {
      if (!isAmount(floats[mask])) throw notAnAmount(sign * floats[mask], position);
      position++;
    });
  }
  checkEmptyGroup(floats);

  if (remainders) {
    const exact = (mask: number) =>
      Fraction.of(BigInt(floats[mask]) + BigInt(sign * remainders[mask]));
    return tableOfRounded(floats, exact);
  }
  const scale = found.whole ? 1 : decimalScale(floats, type);
  return scale > 1 ? scaleToWhole(floats, scale) : tableOfFloats(floats, 1n, found);
}

function fill(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;) {
    const length = readSync(descriptor, bytes, done, bytes.length - done, position + done);
    if (length === 0) throw new InputError('The .npy file ends before its last value.');
    done += length;
  }
}

/** Puts each value in its place. Returns what floats drop from integers above 2^53, if there are any. */
function readInPieces(
  descriptor: number,
  header: NpyHeader,
  order: ListOptions['order'],
  floats: Float64Array,
): Int16Array | undefined {
  const { count, type, itemBytes } = header;
  const isLong = type === 'i8' || type === 'u8';
  const bytes = new Uint8Array(PIECE_BYTES);
  const words = new Uint32Array(bytes.buffer);
  const piece = new Float64Array(PIECE_BYTES / itemBytes);
  let items: ArrayLike<number | bigint> = [];
  let remainders: Int16Array | undefined;
  let position = 0;
  let next = 0;

  function readPiece(): void {
    const part = bytes.subarray(0, Math.min(PIECE_BYTES, (count - position) * itemBytes));
    fill(descriptor, part, header.offset + position * itemBytes);
    items = npyItems(header, part);
    position += items.length;
    next = 0;
    if (!isLong) return piece.set(items as ArrayLike<number>);
    // From their two words, which is far quicker than by way of a BigInt each.
    for (let k = 0; k < piece.length; k++) {
      piece[k] = (type === 'i8' ? words[2 * k + 1] | 0 : words[2 * k + 1]) * 2 ** 32 + words[2 * k];
    }
  }

  forEachValue(count, order, (mask) => {
    if (next === items.length) readPiece();
    const value = (floats[mask] = piece[next++]);
    if (!isLong || Math.abs(value) < 2 ** 53) return;
    remainders ??= new Int16Array(floats.length);
    remainders[mask] = Number(BigInt(items[next - 1]) - BigInt(value));
  });
  return remainders;
}
