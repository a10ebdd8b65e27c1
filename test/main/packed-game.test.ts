import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf, packGame, unpackGame } from '../../app/desktop/packed-game';
import { unwrap, wrap } from '../../app/desktop/parcel';

const counting = (length) => Array.from({ length }, (_, i) => String(i));

test('any file survives packing, with its keys in order', async () => {
  const list = fc.constantFrom(0, 4096, 4097, 8192, 9000).map(counting);
  const key = fc.constantFrom('values', 'edges', '__proto__', 'lists', 'file');
  const entries = fc.array(fc.tuple(key, fc.oneof(list, fc.jsonValue())));
  await fc.assert(
    fc.asyncProperty(entries, async (entries) => {
      const file = Object.fromEntries(entries);
      expect(JSON.stringify(await unpackGame(await packGame(file)))).toBe(JSON.stringify(file));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('an edit changes only its own slice', async () => {
  const values = counting(20_000);
  const before = await packGame({ kind: 'table', values });
  const after = await packGame({
    kind: 'table',
    values: values.map((v, i) => (i === 9000 ? '1/3' : v)),
  });
  expect(after.map((text, i) => text === before[i])).toEqual([true, true, true, false, true, true]);
  expect(outlineOf(after)).toEqual({ kind: 'table', values: [] });
});

test.each([null, 'text', [1, 2], { file: { values: counting(5000) }, otherFile: {}, rule: 'tau' }])(
  'a parcel gives back what was put in (%#)',
  async (content) => expect(await unwrap(structuredClone(await wrap(content)))).toEqual(content),
);
