/** From bytes to text, in the encodings that editors and spreadsheets save. */
import { InputError, quote } from '../../errors';
import type { Reading } from '../reading';
import { startsWith } from '../signatures';

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];
const WESTERN = 'windows-1252';
const CODE_FENCE = /^```\w*$/gm;

/** The text, without a byte-order mark, an end-of-file mark, or the fences of a copied code block. */
export async function decodeText(bytes: Uint8Array, reading: Reading): Promise<string> {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  let encoding = marked ?? reading.options.encoding ?? unmarkedUtf16(bytes);
  let text = await decode(bytes, encoding ?? 'utf-8');
  if (text === null && encoding === undefined) {
    // No code page moves a digit or a separator, so a wrong one shows in the names alone.
    text = await decodeWestern(bytes);
    encoding = WESTERN;
    reading.notes.push(
      `The file is not UTF-8 and was read as ${WESTERN}. If names look wrong, name its encoding (--encoding).`,
    );
  }
  if (text === null) {
    throw new InputError(`The file is not valid ${encoding}. Name its encoding (--encoding).`);
  }
  if (text.includes('\0')) throw new InputError('This is not a text file or a known format.');
  reading.preview.encoding = encoding ?? 'utf-8';
  text = text.replace(/^\ufeff+/, '').replace(CODE_FENCE, '');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** A file that two programs have edited may be UTF-8 but for a letter or two. */
async function decodeWestern(bytes: Uint8Array): Promise<string> {
  const highHalf = Uint8Array.from({ length: 128 }, (_, k) => 128 + k);
  const letters = (await decode(highHalf, WESTERN))!;
  return asBuffer(bytes)
    .toString('latin1')
    .replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (run) =>
      run.length > 1 ? Buffer.from(run, 'latin1').toString() : letters[run.charCodeAt(0) - 128],
    );
}

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Digits and separators leave every other byte of UTF-16 zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  start.forEach((byte, k) => (zeros[k % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < start.length / 10) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Null if the bytes are not text in that encoding. */
async function decode(bytes: Uint8Array, encoding: string): Promise<string | null> {
  if (/^utf-?8$/i.test(encoding)) {
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      return null;
    }
  }
  const { default: iconv } = await import('iconv-lite');
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (!isKnown) {
    throw new InputError(`${quote(encoding)} is not a known encoding; try windows-1250 or utf-16.`);
  }
  const text = iconv.decode(asBuffer(bytes), encoding);
  return text.includes('\ufffd') && encoding !== WESTERN ? null : text;
}
