/** Seeded mutations of good files: each gives a game or a clear refusal, and nothing else. */
import { closeSync, openSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { CostshareError } from '../../app/errors';
import { exportGame } from '../../app/formats/export';
import { formatGameJson, parseJson } from '../../app/formats/game-json';
import { importGame } from '../../app/formats/import';
import { readPastedAmounts, readPastedCells } from '../../app/formats/paste';
import { streamTable } from '../../app/formats/value-stream';
import { streamText } from '../../app/formats/value-stream/text-stream';
import { buildGame } from '../../app/kinds';
import { Random } from '../../app/numbers/random';
import { scratch } from '../support/cli';
import { publishedGame } from '../support/published';
import { sourceOf, workbook } from './support';

const ROUNDS = Number(process.env.COSTSHARE_FUZZ ?? 100);
const LIST = { order: 'binary', sense: 'cost' };
const OPTIONS = [
  {},
  LIST,
  { ...LIST, missing: 'best-split', unknown: 'skip', repeated: 'last', decimal: 'comma' },
  { missing: 'zero', price: '2', source: '0', capitals: 'ignore' },
  { sense: 'gain', missing: 'ignore', players: sourceOf('name,demand\nA,1\n__proto__,2') },
  { price: '1', layout: 'edges', separator: 'comma' },
  { layout: 'groups', sense: 'cost', column: 'cost' },
  { layout: 'triangle' },
];
const PIECES = [
  ...'\n\r\t ,;|+-/"\'#%.()[]{}:=\\0179eAx€\0',
  ...['null', 'true', '[]', '{}', '""', 'NA', 'Inf', '1e999', '-0', '1/0', '9'.repeat(250)],
  ...['__proto__', 'constructor', 'toString', 'c(', '...', '<-', '[END]', '[Game]', '\n\n'],
];

function mutated(bytes, random) {
  let text = Buffer.from(bytes).toString('latin1');
  for (let edits = random.integer(1, 3); edits > 0; edits--) {
    const at = random.integer(0, text.length);
    const from = random.integer(0, text.length);
    const piece = Buffer.from(PIECES[random.integer(0, PIECES.length - 1)]).toString('latin1');
    const [before, after] = [text.slice(0, at), text.slice(at)];
    text = [
      before + piece + after,
      before + after.replace(/"[^"]*"|[\w.]+/, piece),
      before + after.replace(/\[[^[\]]*\]|\{[^{}]*\}/, piece),
      before + after.slice(random.integer(1, 12)),
      before + text.slice(from, from + 20) + after,
      before + String.fromCharCode(random.integer(0, 255)) + after.slice(1),
      before + after.replace(/\n.*/, ''),
      before,
    ][random.integer(0, 7)];
  }
  return Buffer.from(text, 'latin1');
}

/** Some of the mutants must be refused, or they test nothing. */
async function fuzz(mutate, read, rounds = ROUNDS) {
  let refused = 0;
  for (let seed = 0; seed < rounds; seed++) {
    const random = new Random(seed);
    const bytes = mutate(random);
    const options = OPTIONS[random.integer(0, OPTIONS.length - 1)];
    try {
      await read(bytes, options);
    } catch (error) {
      const isClear =
        error instanceof CostshareError && !/\[object |"undefined"/.test(error.message);
      const input = JSON.stringify(Buffer.from(bytes).toString('latin1', 0, 600));
      if (!isClear) throw new Error(`Seed ${seed}: ${input}`, { cause: error });
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(0);
}

const load = async (bytes, options) =>
  buildGame((await importGame({ name: '', bytes }, options)).file);

function npy(values) {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${values.length},), }`.padEnd(
    117,
  );
  const start = Buffer.from(`\x93NUMPY\x01\0\x76\0${header}\n`, 'latin1');
  return Buffer.concat([start, Buffer.from(Float64Array.from(values).buffer)]);
}

const NETWORK = {
  format: 'costshare/1',
  kind: 'network',
  source: 's',
  routing: 'shared',
  players: ['A', { name: 'B', demand: 2 }],
  edges: [
    { from: 's', to: 'A', cost: 1 },
    { from: 'A', to: 'B', cost: '1/3' },
  ],
  positions: [{ node: 's', x: 0, y: 1 }],
};

test.each([
  ['groups', 'Title\ngroup;cost\nA;4,5 €\nB;5\nC;1.000\n{A, B};7\nA+C;3\n"B+C";4\nA+B+C;9'],
  ['marks', 'A,B,cost\n1,0,4\n,x,5\n1,1,7'],
  ['edges', 'from,to,cost\nsource,A,1\nA,B,"2.5"\nB,source,Inf'],
  ['matrix', ',source,A,B\nsource,0,9,8\nA,9,0,3\nB,8,3,0'],
  ['bare matrix', '0;9;8\n9;0;3\n8;3;0'],
  ['lines', '# values\n4\n8/3\n7e0'],
  ['R vector', 'v <- f(c(A=4, B=5L, "A+B"=1/3), x = TRUE)'],
  ['R matrix', 'matrix(c(0, 1, 1, 0), nrow = 2)'],
  ['R frame', 'data.frame(from = c(0, 1), to = c(1, 2), cost = c(3, NA))'],
  ['R console', '[1] 4 5\n[3] 7'],
  ['MATLAB', "v = [4 1/2 ...\n 9 - 2]'; % all"],
  ['MATLAB console', 'v =\n 1.0e+03 *\n Columns 1 through 2\n 1 2\n Column 3\n 3'],
  ['coopgame', '{"players":2,"type":"cost","values":{"0":4,"1":5,"0,1":7}}'],
  ['coopgame list', '{"values":[{"coalition":[0],"value":7}]}'],
  ['tucoopy', '{"n_players":2,"player_labels":["A","B"],"values":{"1":-4.0,"3":-7.0}}'],
  [
    'EPANET',
    '[JUNCTIONS]\nA 2 3\n[RESERVOIRS]\nR 6\n[PIPES]\nP R A 25 1 1\n[DEMANDS]\nA 2\n[OPTIONS]\nDemand Multiplier 2\n[COORDINATES]\nA 1 2',
  ],
  ['npy', npy([4, 5.5, 7])],
  ['network file', formatGameJson(NETWORK)],
  ...['young-three-towns', 'talmud-100', 'assignment-magic-square', 'birmingham-airport'].map(
    (name) => [
      name,
      JSON.stringify({ ...publishedGame(name), notes: undefined, citation: undefined }),
    ],
  ),
])('%s', (_, good) => fuzz((random) => mutated(good, random), load));

test.each([
  ['network', NETWORK],
  ['table', { ...publishedGame('young-three-towns'), notes: undefined, citation: undefined }],
])('our own CSV of a %s', async (_, file) => {
  const good = await exportGame(file, 'csv');
  await fuzz((random) => mutated(good, random), load);
});

test('a workbook, and the XML inside it', async () => {
  const good = await workbook({
    Costs: [
      ['group', 'cost'],
      ['A', 4],
    ],
    Players: [
      ['name', 'n'],
      ['A', 1],
    ],
  });
  await fuzz((random) => mutated(good, random), load, ROUNDS / 4);
  const parts = Object.entries(unzipSync(good));
  const withOneChanged = (random) => {
    const [name, part] = parts[random.integer(0, parts.length - 1)];
    return zipSync({ ...Object.fromEntries(parts), [name]: mutated(part, random) }, { level: 0 });
  };
  await fuzz(withOneChanged, load, ROUNDS / 4);
});

test('JSON is accepted exactly where JSON.parse accepts it, but for repeated keys', () => {
  const good = '{"a":[1,2.50,-3e2,"x\\u00e9\\n",null,true],"b":{"c":{}}}';
  const compare = (bytes) => {
    const text = bytes.toString();
    let expected;
    try {
      expected = JSON.stringify(JSON.parse(text));
    } catch {
      expected = 'refused';
    }
    try {
      const plain = (_, value) => (value?.rawJSON ? Number(value.rawJSON) : value);
      expect(JSON.stringify(parseJson(text), plain)).toBe(expected);
    } catch (error) {
      if (!/twice/.test(error.message) && error instanceof CostshareError)
        expect(expected).toBe('refused');
      throw error;
    }
  };
  return fuzz((random) => mutated(good, random), compare, 5 * ROUNDS);
});

test('streamed lists', async () => {
  const fromNpy = (bytes) => streamTable(scratch('fuzz.npy', bytes), LIST);
  await fuzz((random) => mutated(npy([1, 2, 3.25, 4, 5, 6, 7]), random), fromNpy);
  const fromText = (bytes) => {
    const descriptor = openSync(scratch('fuzz.txt', bytes), 'r');
    try {
      streamText(descriptor, LIST)?.exact(1);
    } finally {
      closeSync(descriptor);
    }
  };
  await fuzz(
    (random) => mutated('# v\n1\n2.5\n-3\n1/3\n5e2\n6\n0.12345678901234567\n', random),
    fromText,
  );
});

test('a pasted block always gives rows of text, and amounts that a game file takes', () => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const cells = readPastedCells(
      mutated('A\t1.234,5 €\n"B\nC"\t(2)', new Random(seed)).toString(),
    );
    for (const amount of readPastedAmounts(cells.flat())) {
      if (amount !== null) expect(amount).toMatch(/^[-+\d./e]+$/i);
    }
  }
});
