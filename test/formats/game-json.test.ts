import { expect, test } from 'vitest';
import { LimitError } from '../../app/errors';
import { formatGameJson, parseGameJson, parseJson } from '../../app/formats/game-json';
import { buildGame } from '../../app/kinds/index';

const TEXT = `{
  "format": "costshare/1",
  "kind": "table",
  "sense": "cost",
  "players": [
    "__proto__",
    { "name": "b \\"é\\"", "__proto__": 1.50, "more": [1e3, null, true] }
  ],
  "order": "binary",
  "values": [0.1, 9007199254740993, "18.50"],
  "unknown": { "id": 12345678901234567890 }
}
`;

test('a load and a save keep every digit and every key', () => {
  const file = structuredClone(parseGameJson(`\uFEFF${TEXT}`));
  expect(formatGameJson(file)).toBe(TEXT);
  const game = buildGame(file);
  expect([[0], [1], [0, 1]].map((group) => `${game.cost(group)}`)).toEqual([
    '1/10',
    '9007199254740993',
    '37/2',
  ]);
});

test.each([
  ['{"a": 1,\n "a": 2}', 'line 2, column 2: the key "a" appears twice'],
  ['{"a": 1\n "b": 2}', 'line 2, column 2: this is not valid JSON; a comma is expected'],
  ['{"a": NaN}', 'line 1, column 7: this is not valid JSON; "NaN" is not allowed'],
  ['[1, 2]', 'one JSON object'],
  ['', 'a value is expected'],
])('%j is refused with its place', (text, message) =>
  expect(() => parseGameJson(text)).toThrow(message),
);

test('deep nesting is past a limit', () =>
  expect(() => parseJson('['.repeat(100_000))).toThrow(LimitError));
