/**
 * Reads a long text file with one amount on each line into a cost table, a piece at a time.
 *
 * Short decimals become whole numbers over a power of ten. Where amounts have more digits than a
 * float, the table holds their nearest floats and their places in the file, and reads the few that
 * a proof needs once more.
 */
import { readSync } from 'node:fs';
import { InputError } from '../../errors';
import { signed } from '../../game/parties';
import { LIMITS } from '../../limits';
import { parseAmount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';
import { tableOfFloats, tableOfRounded, type CostTable } from '../../search/cost-table';
import { allocateTable } from '../../search/table/kernel';
import { isAmount } from '../npy';
import {
  checkEmptyGroup,
  forEachValue,
  playersFor,
  scaleToWhole,
  type ListOptions,
} from './layout';

const [NEWLINE, SPACE, HASH, MINUS, POINT, ZERO, NINE] = Buffer.from('\n #-.09');
const IN_AMOUNT = new Uint8Array(256);
for (const byte of Buffer.from('0123456789+-.eE/')) IN_AMOUNT[byte] = 1;
/** Floats tell all decimals of so many digits apart. */
const FLOAT_DIGITS = 15;
const POWERS = Array.from({ length: FLOAT_DIGITS + 1 }, (_, k) => Number(`1e${k}`));
const LONGEST_LINE = 4096;

/** Steps through the lines that hold something other than a `#` comment. */
class Lines {
  readonly buffer: Buffer;
  /** The current line's text in `buffer`, without spaces around it. */
  start = 0;
  end = 0;
  number = 0;
  private origin = 0;
  private filled = 0;
  private cursor = 0;

  constructor(
    private readonly descriptor: number,
    bufferBytes = 2 ** 20,
  ) {
    this.buffer = Buffer.alloc(bufferBytes + 1);
    this.seek(0);
    if (this.buffer.toString('utf8', 0, 3) === '\uFEFF') this.cursor = 3;
  }

  get offset(): number {
    return this.origin + this.start;
  }

  get text(): string {
    return this.buffer.toString('latin1', this.start, this.end);
  }

  seek(offset: number): void {
    if (offset < this.origin || offset + LONGEST_LINE > this.origin + this.filled) {
      this.origin = offset;
      this.filled = readSync(this.descriptor, this.buffer, 0, this.buffer.length - 1, offset);
      this.buffer[this.filled] = NEWLINE;
    }
    this.cursor = offset - this.origin;
  }

  next(): boolean {
    const { buffer } = this;
    do {
      const isLastPiece = this.filled < buffer.length - 1;
      if (!isLastPiece && this.cursor + LONGEST_LINE > this.filled)
        this.seek(this.origin + this.cursor);
      if (this.cursor >= this.filled) return false;
      let start = this.cursor;
      let end = start;
      while (buffer[end] !== NEWLINE) end++;
      this.cursor = end + 1;
      while (start < end && buffer[start] <= SPACE) start++;
      while (start < end && buffer[end - 1] <= SPACE) end--;
      this.start = start;
      this.end = end;
      this.number++;
    } while (this.start === this.end || buffer[this.start] === HASH);
    return true;
  }
}

/** The number of values; null if the start of the file is not of this plain form. */
function countValues(descriptor: number): number | null {
  const lines = new Lines(descriptor);
  let count = 0;
  while (count <= 2 ** LIMITS.tablePlayers && lines.next()) {
    for (let at = lines.start; count < 1000 && at < lines.end; at++) {
      if (!IN_AMOUNT[lines.buffer[at]]) return null;
    }
    count++;
  }
  return count;
}

/** Null if the file is in another form. The descriptor must stay open while the table is in use. */
export function streamText(descriptor: number, { order, sense }: ListOptions): CostTable | null {
  const count = countValues(descriptor);
  if (!count) return null;
  const floats = allocateTable(playersFor(count));
  const offsets = new Uint32Array(floats.length);
  const sign = sense === 'gain' ? -1 : 1;
  const lines = new Lines(descriptor);
  let places = 0;
  let allShort = true;

  function shortDecimal(): number {
    const { buffer, start, end } = lines;
    const first = buffer[start] === MINUS ? start + 1 : start;
    let units = 0;
    let point = -1;
    for (let at = first; at < end; at++) {
      const byte = buffer[at];
      if (byte >= ZERO && byte <= NINE) units = units * 10 + (byte - ZERO);
      else if (byte === POINT && point < 0) point = at;
      else return NaN;
    }
    const digits = end - first - (point < 0 ? 0 : 1);
    if (digits === 0 || digits > FLOAT_DIGITS) return NaN;
    const decimals = point < 0 ? 0 : end - point - 1;
    if (decimals > places) places = decimals;
    return (first > start ? -units : units) / POWERS[decimals];
  }
  function anyAmount(): number {
    allShort = false;
    const { text } = lines;
    const quick = text.length <= LIMITS.digits && !/[^\d.eE+-]/.test(text) ? Number(text) : NaN;
    const isSure = quick === 0 ? /^-?[0.]+(e.\d\d)?$/.test(text) : isAmount(quick);
    return isSure ? quick : parseAmount(text, [`line ${lines.number}`]).toNumber();
  }

  forEachValue(count, order, (mask) => {
    if (!lines.next() || lines.offset >= 2 ** 32)
      throw new InputError('The list changed while it was read, or is over 4 GB.');
    const short = shortDecimal();
    floats[mask] = sign * (Number.isNaN(short) ? anyAmount() : short);
    offsets[mask] = lines.offset;
  });
  checkEmptyGroup(floats);

  const rounded = tableOfFloats(floats);
  const scale = POWERS[places];
  if (allShort && rounded.largest * scale < 2 ** 50) {
    return scale > 1 ? scaleToWhole(floats, scale) : rounded;
  }
  const again = new Lines(descriptor, 2 * LONGEST_LINE);
  function exact(mask: number): Fraction {
    if (mask === 0) return Fraction.ZERO;
    again.seek(offsets[mask]);
    const cost = again.next() ? signed({ sense }, parseAmount(again.text)) : undefined;
    if (cost?.toNumber() !== floats[mask])
      throw new InputError('The list changed while it was being solved.');
    return cost;
  }
  return tableOfRounded(floats, exact);
}
