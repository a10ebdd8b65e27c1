import { expect, test } from 'vitest';
import { Matching } from '../../app/kinds/matching/blossom';
import { Random } from '../../app/numbers/random';

/** The heaviest matching inside every set of vertices, by trying each mate of its first vertex. */
function heaviest(neighbours) {
  const best = [0n];
  for (let mask = 1; mask < 2 ** neighbours.length; mask++) {
    const first = 31 - Math.clz32(mask);
    const rest = mask ^ (1 << first);
    best[mask] = neighbours[first]
      .filter(({ other }) => (rest >> other) & 1)
      .map(({ other, weight }) => weight + best[rest ^ (1 << other)])
      .reduce((a, b) => (a > b ? a : b), best[rest]);
  }
  return best;
}

test('the matching is the heaviest after every vertex that is added', () => {
  const random = new Random(1);
  for (let round = 0; round < 600; round++) {
    const size = random.integer(2, 12);
    const [low, high] = [
      [1, 1],
      [1, 4],
      [20, 26],
      [1, 1000],
    ][round % 4];
    const density = 0.2 + random.float();
    const neighbours = Array.from({ length: size }, () => []);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) {
        if (random.float() > density) continue;
        const weight = BigInt(random.integer(low, high));
        neighbours[i].push({ other: j, weight });
        neighbours[j].push({ other: i, weight });
      }
    }
    const best = heaviest(neighbours);
    const matching = new Matching(neighbours);
    let mask = 0;
    for (const vertex of random.shuffle([...neighbours.keys()])) {
      matching.add(vertex);
      mask |= 1 << vertex;
      expect(matching.weight).toBe(best[mask]);
    }
    const matched = neighbours.reduce((bits, _, v) => bits | (matching.isMatched(v) << v), 0);
    expect(best[matched]).toBe(matching.weight);
  }
});
