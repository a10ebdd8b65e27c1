import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createAbridger, createCompleter } from '../../app/desktop/abridge';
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

test.each([
  null,
  'text',
  [1, 2],
  { file: { values: counting(5000) }, otherFile: {}, rule: 'tau' },
  { solution: { gap: 0.1 }, shares: [1 / 3], players: [] },
])('a parcel gives back what was put in (%#)', async (content) =>
  expect(await unwrap(structuredClone(await wrap(content)))).toEqual(content),
);

test('any run of requests arrives whole, though it is abridged on the way', () => {
  const game = fc.array(fc.constantFrom('a', 'b', ''), { minLength: 1, maxLength: 5 });
  const job = fc.record({
    rest: fc.jsonValue(),
    games: fc.record({ file: game, otherFile: game }),
  });
  const request = fc.oneof(fc.record({ game }), fc.record({ input: job }), fc.integer());
  fc.assert(
    fc.property(fc.array(request), (requests) => {
      const [abridge, complete] = [createAbridger(), createCompleter()];
      expect(requests.map((each) => complete(abridge(each)))).toEqual(requests);
    }),
    { seed: 1 },
  );
});

test('a text is sent once, and a lost request is never made up for with an older text', () => {
  const [abridge, complete] = [createAbridger(), createCompleter()];
  complete(abridge({ game: ['head', 'old'] }));
  const lost = abridge({ game: ['head', 'new'] });
  expect(lost.game.map(({ text }) => text)).toEqual([undefined, 'new']);
  expect(complete(abridge({ game: ['head', 'new'] })).game).toEqual(['head', undefined]);
});
