/**
 * NumPy's `.npy` files that hold one list of numbers.
 *
 * Integers are exact. Floats are read as decimals when every one of them is the float nearest to a
 * decimal with a few places, so that 21.95 stays 21.95; otherwise each is its exact binary value.
 */
import { InputError, LimitError } from '../errors';
import { LIMITS } from '../limits';
import type { Amount } from '../numbers/amount';
import { Fraction } from '../numbers/fraction';

const MAGIC = [0x93, ...'NUMPY'.split('').map((letter) => letter.charCodeAt(0))];

/** No header of a list of numbers is longer. */
export const NPY_HEADER_BYTES = 4096;

const ARRAYS = {
  f4: Float32Array,
  f8: Float64Array,
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  i8: BigInt64Array,
  u1: Uint8Array,
  u2: Uint16Array,
  u4: Uint32Array,
  u8: BigUint64Array,
  b1: Uint8Array,
};

export interface NpyHeader {
  type: keyof typeof ARRAYS;
  bigEndian: boolean;
  itemBytes: number;
  count: number;
  /** Where the data begin. */
  offset: number;
}

export const isNpy = (bytes: Uint8Array): boolean => MAGIC.every((byte, k) => bytes[k] === byte);

/** Reads the start of a file of `fileBytes` bytes, and checks that the rest is as it says. */
export function readNpyHeader(start: Uint8Array, fileBytes: number): NpyHeader {
  const bad = (cause: string) => new InputError(`The .npy file ${cause}.`);
  if (!isNpy(start) || start.length < 12) throw bad('does not start with a NumPy header');
  const version = start[6];
  if (version < 1 || version > 3) throw bad(`has the unknown version ${version}`);
  const view = new DataView(start.buffer, start.byteOffset);
  const first = version === 1 ? 10 : 12;
  const offset = first + (version === 1 ? view.getUint16(8, true) : view.getUint32(8, true));
  if (offset > Math.min(start.length, NPY_HEADER_BYTES))
    throw bad('has a header that is cut short or too long');

  const header = new TextDecoder().decode(start.subarray(first, offset));
  const [, order, type] = /['"]descr['"]\s*:\s*['"]([<>|=]?)(\w+)['"]/.exec(header) ?? [];
  if (!Object.hasOwn(ARRAYS, type)) {
    throw bad(
      `holds ${type === 'O' ? 'Python objects' : type ? `the type ${type}` : 'records'}; save plain floats or integers`,
    );
  }
  const shape = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(header)?.[1].match(/\d+/g)?.map(Number);
  if (!shape) throw bad('has no shape, or holds a single number');
  if (shape.filter((length) => length !== 1).length > 1) {
    throw bad(`holds a ${shape.join(' by ')} array, and a table is one list of values`);
  }
  const count = shape.reduce((product, length) => product * length);
  const itemBytes = ARRAYS[type as NpyHeader['type']].BYTES_PER_ELEMENT;
  if (count <= 2 ** LIMITS.tablePlayers && offset + count * itemBytes !== fileBytes) {
    throw bad(
      `should hold ${count} values in ${count * itemBytes} bytes, and holds ${fileBytes - offset} bytes`,
    );
  }
  return { type: type as NpyHeader['type'], bigEndian: order === '>', itemBytes, count, offset };
}

/** The numbers in some whole items of data. The bytes must be aligned, and may be changed. */
export function npyItems(
  { type, bigEndian, itemBytes }: NpyHeader,
  bytes: Uint8Array<ArrayBuffer>,
): ArrayLike<number | bigint> {
  for (let at = 0; bigEndian && at < bytes.length; at += itemBytes)
    bytes.subarray(at, at + itemBytes).reverse();
  return new ARRAYS[type](bytes.buffer, bytes.byteOffset, bytes.length / itemBytes);
}

const SMALLEST = 10 ** -LIMITS.exponent;
const LARGEST = 10 ** LIMITS.exponent;

export const isAmount = (value: number): boolean =>
  value === 0 || (Math.abs(value) >= SMALLEST && Math.abs(value) <= LARGEST);

export function notAnAmount(value: number, position: number): Error {
  const start = `Value ${position + 1} of the .npy file is ${value}`;
  return Number.isFinite(value)
    ? new LimitError(
        `${start}, outside the range of amounts, 1e-${LIMITS.exponent} to 1e${LIMITS.exponent}.`,
      )
    : new InputError(`${start}, which is not an amount.`);
}

const MOST_PLACES = 6;

/** The power of ten that makes every float a whole number of modest size; 1 if there is none. */
export function decimalScale(values: ArrayLike<number>, type: NpyHeader['type']): number {
  const [nearest, most] = type === 'f4' ? [Math.fround, 2 ** 21] : [Number, 2 ** 50];
  let scale = 1;
  let largest = 0;
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (Math.abs(value) > largest) largest = Math.abs(value);
    if (value === Math.floor(value)) continue;
    while (nearest(Math.round(value * scale) / scale) !== value) {
      if ((scale *= 10) > 10 ** MOST_PLACES) return 1;
    }
  }
  return largest * scale < most ? scale : 1;
}

/** Every value of a file that is small enough to hold whole. */
export function readNpyValues(bytes: Uint8Array): Amount[] {
  const header = readNpyHeader(bytes, bytes.length);
  if (header.count > 2 ** LIMITS.listedPlayers) {
    throw new LimitError(
      `The .npy file holds ${header.count} values. Tables of more than ${LIMITS.listedPlayers} players are solved straight from the file, on the command line, up to ${LIMITS.tablePlayers} players.`,
    );
  }
  const items = npyItems(header, new Uint8Array(bytes.subarray(header.offset)));
  if (!header.type.startsWith('f'))
    return Array.from(items, (item) =>
      Number.isSafeInteger(Number(item)) ? Number(item) : `${item}`,
    );
  const floats = items as ArrayLike<number>;
  const scale = decimalScale(floats, header.type);
  return Array.from(floats, (value, position) => {
    if (!isAmount(value)) throw notAnAmount(value, position);
    if (scale > 1 || Number.isSafeInteger(value)) return Math.round(value * scale) / scale;
    return Fraction.fromFloat(value).toString();
  });
}
