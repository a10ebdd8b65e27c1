/** JSON that loses nothing: `JSON.parse` would round 9007199254740993 and turn 18.50 into 18.5. */
import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, LimitError, quote } from '../errors';
import type { GameFile } from '../game/file';
import { LIMITS } from '../limits';
import { isRawNumber } from '../numbers/amount';

const EXPECTED: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'the file should end here',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'the text has no closing quote',
};

/** A number whose text a float would change comes back as a `RawNumber`. A repeated key is an error. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\uFEFF/, '');
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';
  const where = (line: number, column: number) => `line ${line + 1}, column ${column + 1}`;

  function put(value: unknown): void {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== '__proto__') parent[key] = value;
    else
      Object.defineProperty(parent, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }
  function enter(value: unknown[] | Record<string, unknown>, line: number, column: number): void {
    put(value);
    if (open.push(value) > LIMITS.nesting + 1) {
      throw new LimitError(
        `${where(line, column)}: JSON is nested more than ${LIMITS.nesting} levels deep`,
      );
    }
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => enter({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => enter([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, column) {
        if (Object.hasOwn(open[open.length - 1], name)) {
          throw new InputError(`${where(line, column)}: the key ${quote(name)} appears twice`);
        }
        key = name;
      },
      onLiteralValue(value: unknown, offset, length) {
        const written = typeof value === 'number' && text.slice(offset, offset + length);
        put(written && written !== String(value) ? { rawJSON: written } : value);
      },
      onError(code, offset, length, line, column) {
        const cause =
          EXPECTED[printParseErrorCode(code)] ??
          `${quote(text.slice(offset, offset + length))} is not allowed`;
        throw new InputError(`${where(line, column)}: this is not valid JSON; ${cause}`);
      },
    },
    { disallowComments: true },
  );
  return root[0];
}

/** Reads a game file as it stands. `buildGame` validates it. */
export function parseGameJson(text: string): GameFile {
  const value = parseJson(text);
  if (typeof value !== 'object' || value === null || Array.isArray(value) || isRawNumber(value)) {
    throw new InputError('a game file holds one JSON object');
  }
  return value as GameFile;
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** A value on one line, with every digit as written. */
export function formatJsonValue(value: unknown): string {
  if (isRawNumber(value) && JSON_NUMBER.test(value.rawJSON)) return value.rawJSON;
  if (Array.isArray(value)) return `[${value.map(formatJsonValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  return `{ ${entries(value, formatJsonValue).join(', ')} }`;
}

function entries(object: object, format: (value: unknown) => string): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${JSON.stringify(key)}: ${format(value)}`);
}

/** An object with a line for each key, and for each entry of a list of objects. */
export function formatJson(object: object): string {
  const block = (value: unknown) =>
    Array.isArray(value) &&
    value.some((item) => typeof item === 'object' && item !== null && !isRawNumber(item))
      ? `[\n    ${value.map(formatJsonValue).join(',\n    ')}\n  ]`
      : formatJsonValue(value);
  return `{\n  ${entries(object, block).join(',\n  ')}\n}\n`;
}

export const formatGameJson: (file: GameFile) => string = formatJson;
