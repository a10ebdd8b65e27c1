/**
 * Data pasted from R: `c(...)`, `matrix(...)`, `data.frame(...)`, or what the console prints.
 * Nothing is evaluated, so anything but literal data is refused.
 */
import { InputError, LimitError, quote } from '../../errors';
import type { GameFile } from '../../game/file';
import { LIMITS } from '../../limits';
import { withDecimalPoint, withOptions, type Reading } from '../reading';
import { readSheet } from '../sheets/layout';
import { showRows, toRows, type Row } from '../sheets/sheet';
import { readValueList } from '../value-list';

interface Item {
  /** The name before `=`. */
  name?: string;
  line: number;
  /** A literal's text, or the name of the function that is called. */
  text: string;
  args?: Item[];
}

const NUMBER = String.raw`(?:[+-][ \t]*)?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?L?`;
const TOKEN = new RegExp(
  String.raw`(?<skip>\s+|#.*)|(?<number>${NUMBER}(?:[ \t]*/[ \t]*${NUMBER})?)|(?<word>[\p{L}.][\p{L}\d._]*(?:::[\w.]+)?)|(?<string>"[^"\n]*"|'[^'\n]*'|\x60[^\x60\n]*\x60)|<-|[^]`,
  'guy',
);
const LITERAL_WORD = /^(NA(_\w+)?|NaN|Inf|TRUE|FALSE|T|F)$/;
/** Around a vector, these would change it. Other calls, such as a solver's, only take it. */
const COMPUTES =
  /^(rep.*|seq.*|rev|sort|order|rank|sample|cum.*|sum|prod|diff|abs|sqrt|exp|log.*|round|signif|floor|ceiling|trunc|as\.integer|p?max|p?min|mean|unique|head|tail|append|scale|outer|[sl]?apply|[cr]bind|ifelse|replace|dist|function)$/;

function tokensOf(code: string) {
  const tokens: { kind: string; text: string; line: number }[] = [];
  let line = 1;
  for (const { 0: text, groups = {} } of code.matchAll(TOKEN)) {
    const kind = ['skip', 'number', 'word', 'string'].find((name) => groups[name]) ?? text;
    if (kind === 'skip') line += text.split('\n').length - 1;
    else tokens.push({ kind, text, line });
  }
  return [...tokens, { kind: 'end', text: '', line }];
}

const notData = ({ line, text }: { line: number; text: string }) =>
  new InputError(
    text === ''
      ? `Line ${line}: the R code ends before its last bracket.`
      : `Line ${line}: ${quote(text)} is R code, which is never run here. Paste the plain values, as dput() prints them.`,
  );

function parse(code: string): Item {
  const tokens = tokensOf(code);
  let at = 0;
  const take = (kind: string) => tokens[at].kind === kind && ++at > 0;

  function item(depth: number): Item {
    if (depth > LIMITS.nesting)
      throw new LimitError(`R code is nested more than ${LIMITS.nesting} levels deep.`);
    const unquoted = ({ kind, text }: (typeof tokens)[number]) =>
      kind === 'string' ? text.slice(1, -1) : kind === 'number' ? text.replace(/[\sL]/g, '') : text;
    const isNamed = ['=', '<-'].includes(tokens[at + 1]?.kind);
    const name = isNamed ? unquoted(tokens[(at += 2) - 2]) : undefined;
    const token = tokens[at];
    if (!take('number') && !take('string') && !take('word')) throw notData(token);
    const found = { name, line: token.line, text: unquoted(token) };
    if (token.kind !== 'word' || !take('(')) {
      if (token.kind === 'word' && !LITERAL_WORD.test(token.text)) throw notData(token);
      return found;
    }
    const args: Item[] = [];
    do args.push(item(depth + 1));
    while (take(','));
    if (!take(')')) throw notData(tokens[at]);
    return { ...found, args };
  }

  const root = item(0);
  take(';');
  if (!take('end')) throw notData(tokens[at]);
  return root;
}

function elementsOf(item: Item): Item[] {
  if (!item.args) return [item];
  if (item.text !== 'c') throw notData(item);
  return item.args.flatMap(elementsOf);
}

function rowsOfMatrix({ args = [], line }: Item): Row[] {
  const cells = elementsOf(args.find(({ name }) => !name || name === 'data') ?? args[0]);
  const size = Math.sqrt(cells.length);
  const sizes = args.slice(1).filter(({ text }) => /^\d+$/.test(text));
  if (!Number.isInteger(size) || sizes.some(({ text }) => Number(text) !== size)) {
    throw new InputError(`Line ${line}: a cost matrix must be square.`);
  }
  // A cost matrix is symmetric or half blank, so `byrow` makes no difference.
  const texts = cells.map(({ text }) => text);
  return toRows(Array.from({ length: size }, (_, k) => texts.slice(k * size, (k + 1) * size)));
}

function rowsOfFrame({ args = [], line }: Item): Row[] {
  const columns = args
    .filter(({ name }) => name !== 'stringsAsFactors')
    .map((column) => [column.name ?? '', ...elementsOf(column).map(({ text }) => text)]);
  if (columns.length === 0 || columns.some(({ length }) => length !== columns[0].length)) {
    throw new InputError(`Line ${line}: the columns of the data frame differ in length.`);
  }
  return toRows(columns[0].map((_, k) => columns.map((column) => column[k])));
}

function readItem(item: Item, reading: Reading): GameFile {
  if (item.text === 'matrix') {
    return readSheet(rowsOfMatrix(item), withOptions(reading, { layout: 'matrix' }));
  }
  if (/^(data\.frame|tibble)$/.test(item.text)) return readSheet(rowsOfFrame(item), reading);
  if (item.text !== 'c') {
    const calls = item.args?.filter(({ args }) => args) ?? [];
    if (calls.length !== 1 || COMPUTES.test(item.text.replace(/^.*::/, ''))) throw notData(item);
    reading.notes.push(`The data inside ${item.text}() were read; the call itself was not run.`);
    return readItem(calls[0], reading);
  }
  const elements = elementsOf(item);
  const rows = elements.map(({ name, text, line }) => ({
    number: line,
    cells: name === undefined ? [text] : [name, text],
  }));
  if (elements.every(({ name }) => name !== undefined)) return readSheet(rows, reading);
  return readRows(rows, reading);
}

function readRows(rows: readonly Row[], reading: Reading): GameFile {
  showRows(rows, reading);
  const cells = rows.map(({ number, cells }) => ({ cell: cells.at(-1), row: number }));
  return readValueList(cells, reading);
}

export function readRCode(text: string, reading: Reading): GameFile {
  // Lines copied from the console start with its prompts.
  const code = /^\s*>/.test(text) ? text.replace(/^[ \t]*[>+] ?/gm, '') : text;
  return readItem(parse(code), withDecimalPoint(reading));
}

/** `[1] 4 5 7` for a vector, and `[1,] 0 9` under `[,1] [,2]` for a matrix. */
export function readRConsole(text: string, given: Reading): GameFile {
  const reading = withDecimalPoint(given);
  reading.notes.push('R prints about 7 digits, so these values may be rounded; dput() prints all.');
  const vector: Row[] = [];
  const matrix = new Map<string, string[]>();
  text.split(/\r\n?|\n/).forEach((line, k) => {
    const [index, ...values] = line.trim().split(/\s+/);
    if (/^(|[>#].*|\[,\d+\])$/.test(index)) return;
    if (/^\[\d+,\]$/.test(index)) {
      matrix.set(index, (matrix.get(index) ?? []).concat(values));
    } else if (index === `[${vector.length + 1}]`) {
      for (const value of values) vector.push({ number: k + 1, cells: [value] });
    } else {
      throw new InputError(`Line ${k + 1}: it should start with [${vector.length + 1}].`);
    }
  });
  return matrix.size > 0
    ? readSheet(toRows([...matrix.values()]), reading)
    : readRows(vector, reading);
}
