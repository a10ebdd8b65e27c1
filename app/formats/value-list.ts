/** A bare list of amounts: a table in one of four orders, or a triangle of a network's costs. */
import { InputError } from '../errors';
import { GAME_FORMAT, type GameFile, type Sense, type TableFile } from '../game/file';
import { groupOf, maskOf } from '../game/group';
import { parseAmount, type Amount } from '../numbers/amount';
import { numberedNames } from './names';
import { checkLinkCount, NO_LINK, toNetworkFile, unlabelledNodes, type Link } from './network';
import { choicesOf, ImportQuestion, rowError } from './question';
import { withOptions, type Reading } from './reading';
import { readAmounts, type AmountCell } from './sheets/amounts';
import { MISSING_CHOICES, missingOption, settleSense } from './table';
import { playersFor } from './value-stream/layout';

const ORDER_CHOICES = choicesOf({
  binary: 'a, b, ab, c, ac, bc, abc (MatTuGames, coopgame)',
  'size-lex': 'By size, then ab, ac, ad, bc (CoopGame, TUGLab)',
  'size-binary': 'By size, then ab, ac, bc, ad',
  dictionary: 'a, ab, abc, ac, b, bc, c',
});

export function readValueList(
  cells: readonly AmountCell[],
  reading: Reading,
  sense?: Sense,
): GameFile {
  if (isLpNucleolus(cells, reading)) return readLpNucleolus(cells, reading, sense);
  const isTriangle = isTriangleList(cells.length, reading);
  reading.preview.layout = isTriangle ? 'triangle' : 'values';
  if (isTriangle) return readTriangle(cells, reading);
  playersFor(cells.length);
  const { amounts, unit } = readAmounts(cells, reading, { writesPoints: true });
  const gap = amounts.indexOf(null);
  if (gap >= 0 && !reading.options.missing) {
    const text = `value ${gap + 1} of the list is a gap, and a gap is never 0.`;
    const { row } = cells[gap];
    throw new ImportQuestion({ option: 'missing', text, choices: MISSING_CHOICES, row });
  }
  return { ...tableOfValues(amounts, reading, sense), ...(unit && { unit }) };
}

export function tableOfValues(
  values: (Amount | null)[],
  reading: Reading,
  sense?: Sense,
): TableFile {
  const size = playersFor(values.length);
  if (values.length === 2 ** size && (values[0] === null || parseAmount(values[0]).sign !== 0)) {
    throw new InputError(
      `Of ${values.length} values the first is the empty group's, and must be 0.`,
    );
  }
  const { order } = reading.options;
  if (!order) {
    const andSense = (sense ?? reading.options.sense) ? '' : ', nor their sense (cost or gain)';
    throw new ImportQuestion({
      option: 'order',
      text: `A bare list of values does not tell the order of its groups${andSense}.`,
      choices: ORDER_CHOICES,
    });
  }
  const missing = missingOption(reading);
  return {
    format: GAME_FORMAT,
    kind: 'table',
    sense: settleSense(sense, reading),
    players: numberedNames(size),
    ...(missing && { missing }),
    order,
    values,
  };
}

/** LPNucleolus writes the number of players n, and then 2^n values. No table has that length. */
function isLpNucleolus(cells: readonly AmountCell[], { options }: Reading): boolean {
  const size = Number(cells[0]?.cell);
  return !options.order && !options.layout && size >= 2 && cells.length === 2 ** size + 1;
}

/** Its order is `binary` with the last player as the lowest bit. */
function readLpNucleolus(cells: readonly AmountCell[], reading: Reading, sense?: Sense): TableFile {
  const { amounts } = readAmounts(cells.slice(1), reading, { writesPoints: true });
  const size = playersFor(amounts.length);
  const mirrored = (mask: number) => maskOf(groupOf(mask).map((player) => size - 1 - player));
  reading.notes.push(
    `The list was read as LPNucleolus writes it: ${size}, then a value for each group.`,
  );
  const values = amounts.map((_, mask) => amounts[mirrored(mask)]);
  return tableOfValues(values, withOptions(reading, { order: 'binary' }), sense);
}

/** n(n + 1) / 2 values are the links of n players and a source. */
const trianglePlayers = (count: number) => (Math.sqrt(8 * count + 1) - 1) / 2;

function isTriangleList(count: number, { options }: Reading): boolean {
  if (options.layout) return options.layout === 'triangle';
  if (options.order || count < 3 || !Number.isInteger(trianglePlayers(count))) return false;
  if (options.routing || options.source) return true;
  if (!Number.isInteger(Math.log2(count + 1))) return options.sense !== 'gain';
  if (options.sense) return false;
  throw new ImportQuestion({
    option: 'layout',
    text: `${count} values may be a table, which needs --order and --sense, or the lower triangle of a network's costs.`,
    choices: choicesOf({ values: 'An amount for each group', triangle: 'A cost for each link' }),
  });
}

/** The lower triangle without its diagonal, column by column, as R's `dist` holds it. */
function readTriangle(cells: readonly AmountCell[], reading: Reading): GameFile {
  const size = trianglePlayers(cells.length);
  if (!Number.isInteger(size)) {
    throw new InputError(`${cells.length} values are no triangle: n players need n(n + 1) / 2.`);
  }
  checkLinkCount(cells.length);
  const nodes = unlabelledNodes(size + 1, reading);
  const linked = nodes
    .flatMap((from, k) => nodes.slice(k + 1).map((to) => ({ from, to })))
    .map((ends, k) => ({ ...ends, ...cells[k] }))
    .filter(({ cell }) => !NO_LINK.test(String(cell)));
  const { amounts, unit } = readAmounts(linked, reading, { writesPoints: true });
  const links = linked.map(({ from, to, row }, k): Link => {
    const cost = amounts[k];
    if (cost === null)
      throw rowError(row, `the cost from ${from} to ${to} is a gap; no link is Inf.`);
    return { from, to, cost, row };
  });
  reading.notes.push(
    `The ${cells.length} values were read as the lower triangle of the costs among the source and ${size} players.`,
  );
  return toNetworkFile(links, { routing: 'own', nodes, source: nodes[0], unit }, reading);
}
