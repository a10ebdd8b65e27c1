/** Seeded game files of the kinds that are solved from their structure. */
const format = 'costshare/1';
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const named = (size, attributes = () => ({})) =>
  times(size, (i) => ({ name: `P${i + 1}`, ...attributes(i) }));

/** Ways to draw an amount. Together they cover zeros, heavy ties, decimals and what floats blur. */
export const AMOUNTS = {
  ties: (random) => random.integer(0, 3),
  whole: (random) => random.integer(1, 100),
  decimal: (random) => `${random.integer(0, 99999)}e-3`,
  near1e30: (random) =>
    `${10n ** 30n * BigInt(random.integer(1, 2)) + BigInt(random.integer(0, 3))}`,
};

/** An amount near this part of the sum. */
const partOf = (amounts, part) => `${amounts.reduce((sum, a) => sum + Number(a), 0) * part}`;

export function concaveCurve(random, pieces, reach) {
  const slopes = times(pieces, () => random.integer(0, 40)).sort((a, b) => b - a);
  let [demand, cost] = [0n, 0n];
  return slopes.map((slope) => {
    const width = BigInt(Math.ceil(((0.05 + random.float()) * reach) / pieces) || 1);
    return [`${(demand += width)}`, `${(cost += width * BigInt(slope))}`];
  });
}

function pairs(random, players, amount, density, isAllowed = () => true) {
  return players.flatMap((from, i) =>
    players
      .slice(0, i)
      .filter((to) => isAllowed(from, to) && random.float() < density)
      .map((to) => ({ from: from.name, to: to.name, value: amount(random) })),
  );
}

export const KIND_FILES = {
  airport(random, size, amount) {
    const players = [];
    for (let left = size; left > 0; left -= players.at(-1).count) {
      const count = Math.min(left, Math.max(1, random.integer(-1, 3)));
      players.push({ name: `P${left}`, cost: amount(random), count });
    }
    return { format, kind: 'airport', players };
  },
  bankruptcy(random, size, amount) {
    const players = named(size, () => ({ claim: amount(random) }));
    const estate = partOf(
      players.map(({ claim }) => claim),
      random.integer(0, 9) / 8,
    );
    return { format, kind: 'bankruptcy', estate, players };
  },
  voting(random, size, amount) {
    const players = named(size, () => ({ weight: amount(random) }));
    const quota = partOf([0.001, ...players.map(({ weight }) => weight)], random.integer(2, 8) / 8);
    return { format, kind: 'voting', quota, players };
  },
  facilities(
    random,
    size,
    amount,
    { plants = random.integer(1, 3), pieces = random.integer(0, 4) } = {},
  ) {
    const players = named(size, () => ({ demand: amount(random) }));
    const facilities = times(plants, (f) => {
      const users = players.filter(() => f === 0 || random.float() < 0.6);
      const reach = Number(
        partOf(
          users.map(({ demand }) => demand),
          1.5,
        ),
      );
      return {
        name: `Plant ${f + 1}`,
        users: users.map(({ name }) => name),
        fixed: partOf([amount(random)], random.integer(0, 30)),
        curve: concaveCurve(random, pieces, reach),
      };
    });
    return { format, kind: 'facilities', players, facilities };
  },
  assignment(random, size, amount, { density = 0.7 } = {}) {
    const players = named(size, (i) => ({ side: i % 2 ? 'buyer' : 'seller' }));
    const across = (a, b) => a.side !== b.side;
    return {
      format,
      kind: 'assignment',
      players,
      pairs: pairs(random, players, amount, density, across),
    };
  },
  matching(random, size, amount, { density = 0.7 } = {}) {
    const players = named(size);
    return { format, kind: 'matching', players, pairs: pairs(random, players, amount, density) };
  },
};
