/** Seeded games for property tests. */
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';

export function tableFile(values, { sense = 'cost', order = 'binary', ...rest } = {}) {
  const size = Math.round(Math.log2(values.length + 1));
  const players = Array.from({ length: size }, (_, i) => String.fromCharCode(97 + i));
  return { format: 'costshare/1', kind: 'table', sense, players, order, values, ...rest };
}

const members = (mask) => mask.toString(2).replaceAll('0', '').length;
const big = (power) => (random, mask) =>
  `${10n ** power * BigInt(members(mask)) - BigInt(random.integer(0, members(mask)))}`;

/** Each gives the cost of a group. Together they cover empty cores, heavy ties and hard amounts. */
export const FAMILIES = {
  uniform: (random) => random.integer(0, 100),
  growing: (random, mask) => Math.round(Math.sqrt(members(mask)) * random.integer(80, 100)),
  ties: (random, mask) => members(mask) - random.integer(0, members(mask) > 1 ? 2 : 0),
  binary: (random, mask) => (members(mask) > 1 ? -random.integer(0, 1) : 0),
  fractions: (random, mask) => `${random.integer(1, 30 * members(mask))}/${random.integer(1, 13)}`,
  near1e9: big(9n),
  near1e15: big(15n),
  near1e30: big(30n),
  flat1e30: (random) => `${10n ** 30n + BigInt(random.integer(0, 3))}`,
  spread: (random) => `${random.integer(1, 99)}e${random.integer(-6, 6)}`,
};

export function randomTable(random, size, family) {
  const values = Array.from({ length: 2 ** size - 1 }, (_, k) => FAMILIES[family](random, k + 1));
  return buildGame(tableFile(values));
}

/** Shares of both signs, with many ties, that need not add up to anything. */
export function randomShares(random, size, reach = 10) {
  return Array.from({ length: size }, () =>
    Fraction.of(random.integer(-reach, 2 * reach), random.integer(1, 3)),
  );
}
