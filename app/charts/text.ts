/** Text for charts, which measure no window: widths are estimated from the font's letter shapes. */

/** These faces share their letter widths, so a label that fits in one fits in all. */
export const FONT = "Arial, 'Liberation Sans', Helvetica, sans-serif";
export const FONT_SIZE = 12;

const WIDTHS: [letters: RegExp, ems: number][] = [
  [/[ijlftrI.,:;'!|()[\]/\s-]/, 0.31],
  [/[mwMW%@…]/, 0.92],
  [/[\u2e80-\u{10ffff}]/u, 1.05],
  [/\p{Lu}/u, 0.72],
];

const letterWidth = (letter: string, size: number) =>
  size * (WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 0.56);

export function textWidth(text: string, size = FONT_SIZE): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter, size);
  return width;
}

export function widest(texts: readonly string[], size = FONT_SIZE): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

/** Cuts out the middle of a text that is too wide, since long names often differ only at the end. */
export function shorten(text: string, width: number, size = FONT_SIZE): string {
  if (textWidth(text, size) <= width) return text;
  const letters = [...text];
  let [head, tail] = ['', ''];
  let room = width - letterWidth('…', size);
  for (let turn = 0; ; turn++) {
    const fromEnd = turn % 3 === 1;
    const letter = (fromEnd ? letters.pop() : letters.shift()) ?? '';
    room -= letterWidth(letter, size);
    if (room < 0) return `${head.trimEnd()}…${tail.trimStart()}`;
    if (fromEnd) tail = letter + tail;
    else head += letter;
  }
}

export function wrap(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(shorten(word, width, size));
  }
  return lines;
}

/** Numbers near this size, to about so many digits, without a long tail of zeros. */
export function numberFormat(size: number, locale = 'en', digits = 4): (value: number) => string {
  const extreme = size >= 1e15 || (size > 0 && size < 1e-4);
  const notation = extreme ? 'scientific' : size >= 1e6 ? 'compact' : 'standard';
  const decimals = digits - 1 - Math.floor(Math.log10(size || 1));
  const { format } = new Intl.NumberFormat(
    locale,
    notation === 'standard'
      ? { maximumFractionDigits: Math.min(20, Math.max(0, decimals)) }
      : { notation, maximumSignificantDigits: Math.min(21, digits) },
  );
  return (value) =>
    format(value)
      .replace(/^-(?=0$)/, '')
      .replaceAll('-', '−');
}
