import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../app/errors';
import { importGame } from '../../app/formats/import';
import { templateWorkbook } from '../../app/formats/template';
import { LIMITS } from '../../app/limits';
import { read, workbook } from './support';

const SHEET = 'xl/worksheets/sheet1.xml';
const good = () =>
  workbook({
    Costs: [
      ['group', 'cost'],
      ['A', 4],
    ],
  });

/** Rewrites the unpacked size in every entry of the archive's directory. */
function declaring(archive, size) {
  const bytes = Buffer.from(archive);
  for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1)) {
    bytes.writeUInt32LE(size, at + 24);
  }
  return bytes;
}

describe('a workbook', () => {
  test('that would unpack past the limit', async () => {
    const stored = zipSync(unzipSync(await good()), { level: 0 });
    await expect(read(declaring(stored, LIMITS.workbookBytes))).rejects.toThrow(LimitError);
  });

  test('that understates its size', async () => {
    const bomb = zipSync({ ...unzipSync(await good()), [SHEET]: new Uint8Array(2 ** 22) });
    await expect(read(declaring(bomb, 1000))).rejects.toThrow(/larger than it declares/);
  });

  test.each([
    [
      'a cell in the far corner',
      (xml) => xml.replace('r="2"', 'r="1048576"').replace('"B2"', '"XFD1048576"'),
    ],
    ['a row far down', (xml) => xml.replace('r="2"', 'r="4000000000"')],
  ])('with %s', async (_, change) => {
    const parts = unzipSync(await good());
    const bytes = zipSync({ ...parts, [SHEET]: strToU8(change(strFromU8(parts[SHEET]))) });
    await expect(read(bytes)).rejects.toThrow(LimitError);
  });

  test('of another kind says what to do', async () => {
    await expect(read(zipSync({ 'content.xml': strToU8('<a/>') }))).rejects.toThrow(/as \.xlsx/);
    await expect(read([0xd0, 0xcf, 0x11, 0xe0, 0])).rejects.toThrow(/as \.xlsx/);
  });
});

test.each([
  ['digits', `group,cost\nA,${'1'.repeat(LIMITS.digits + 1)}`],
  ['far more digits', `group,cost\nA,${'1'.repeat(100_000)}.5`],
  ['an exponent', 'group,cost\nA,1e999999999'],
  ['an exponent in EPANET', '[JUNCTIONS]\nA 0 1e999999999'],
  ['nesting in JSON', `{"a":${'['.repeat(100_000)}`],
  ['nesting in R', `v <- ${'c('.repeat(100_000)}`],
  ['players of tucoopy', '{"n_players":40,"values":{}}'],
  ['lines', `a,1${'\n'.repeat(LIMITS.cells / 4 + 1)}`],
  ['values in code', `v = [${'1 '.repeat(2 ** 22)}]`],
  ['values in JSON', `{"values":[${'0,'.repeat(LIMITS.cells)}0]}`],
  ['cells', `a,1\n${','.repeat(LIMITS.cells)}`],
])('too many: %s', (_, text) => expect(read(text)).rejects.toThrow(LimitError));

test('a file past the limit is not read', async () => {
  const bytes = new Uint8Array(LIMITS.fileBytes + 1);
  await expect(importGame({ name: '', bytes })).rejects.toThrow(LimitError);
});

test('a template past the limit is not built', () => {
  const players = Array.from({ length: LIMITS.templatePlayers + 1 }, (_, k) => `P${k}`);
  expect(() => templateWorkbook(players, { sense: 'cost' })).toThrow(LimitError);
});

// A pattern that backtracks would not finish these in the time that a test is given.
test.each([...' 1,"(.-x[\n', '1 ', '1,', "('", 'c(1', '1e'])('a long run of %j', async (unit) => {
  const run = unit.repeat(50_000 / unit.length);
  const texts = [
    `${run}?`,
    `group;cost\n${run}?;${run}?`,
    `v = [1 ${run}?]`,
    `v <- c(${run}?`,
    `[PIPES]\nP a b ${run}?`,
  ];
  for (const text of texts) {
    const refusal = await read(text).catch((error) => error);
    expect(refusal instanceof InputError || refusal instanceof LimitError).toBe(true);
  }
});
