/** The definitions, computed by listing every group. It shares only `Fraction` with the engine. */
import { expect } from 'vitest';
import { Fraction } from '../../app/numbers/fraction';

const { ZERO, ONE } = Fraction;

/** Every group but nobody and everyone that can object, with its cost. */
export function allGroups(game) {
  const groups = [];
  for (let mask = 1; mask < 2 ** game.size - 1; mask++) {
    const group = [...Array(game.size).keys()].filter((i) => (mask >> i) & 1);
    if (game.isListed?.(group) ?? true) groups.push({ group, cost: game.cost(group) });
  }
  return groups;
}

export function allMargins(game, shares, groups = allGroups(game)) {
  return groups.map(({ group, cost }) => ({
    group,
    margin: group.reduce((rest, i) => rest.sub(shares[i]), cost),
  }));
}

export function smallest(margins, holds = (group) => group.length > 0) {
  return margins
    .filter(({ group }) => holds(group))
    .map(({ margin }) => margin)
    .reduce((a, b) => a.min(b));
}

export const surplusOf = (margins, i, j) =>
  smallest(margins, (group) => group.includes(i) && !group.includes(j));

/**
 * The (pre)nucleolus in the engine's sign, as one lexicographic walk: at each level a tableau
 * simplex with Bland's rule solves the dual LP over all groups. Null if there is no imputation.
 * `divisor(group, cost)` weights the margins. Quick up to about 7 players.
 */
export function bruteNucleolus(game, capped = true, divisor = undefined) {
  const n = game.size;
  const players = [...Array(n).keys()];
  const row = (group) => players.map((i) => (group.includes(i) ? ONE : ZERO));
  const total = game.cost(players);
  const caps = capped ? players.map((i) => ({ a: row([i]), w: ZERO, b: game.cost([i]) })) : [];
  if (capped && Fraction.sum(caps.map((cap) => cap.b)).lt(total)) return null;
  let open = allGroups(game).map(({ group, cost }) => ({
    a: row(group),
    w: divisor ? divisor(group, cost) : ONE,
    b: cost,
  }));
  const settled = [{ a: row(players), w: ZERO, b: total }];
  let shares = [total];
  while (rank(settled) < n) {
    const negated = settled.map(({ a, b }) => ({ a: a.map((v) => v.neg()), w: ZERO, b: b.neg() }));
    const free = [...open, ...caps];
    const { point, weights } = solveDual([...free, ...settled, ...negated], n);
    shares = point.slice(0, n);
    free.forEach(({ a, w, b }, k) => {
      if (weights[k].sign > 0) settled.push({ a, w: ZERO, b: b.sub(w.mul(point[n])) });
    });
    const reached = rank(settled);
    open = open.filter((candidate) => rank([...settled, candidate]) > reached);
  }
  return shares;
}

function eliminate(matrix, r, c) {
  const pivot = matrix[r][c];
  matrix[r] = matrix[r].map((v) => v.div(pivot));
  matrix.forEach((line, k) => {
    if (k !== r && line[c].sign) matrix[k] = line.map((v, j) => v.sub(line[c].mul(matrix[r][j])));
  });
}

function rank(rows) {
  const matrix = rows.map(({ a }) => a);
  let found = 0;
  for (let r = 0; r < matrix.length; r++) {
    const c = matrix[r].findIndex((v) => v.sign !== 0);
    if (c < 0) continue;
    eliminate(matrix, r, c);
    found++;
  }
  return found;
}

/** Maximises t subject to a.x + w t <= b, through the dual with heavily priced artificials. */
function solveDual(rows, n) {
  const heavy = Fraction.of(10n ** 150n);
  const m = rows.length;
  const tableau = Array.from({ length: n + 1 }, (_, r) => [
    ...rows.map(({ a, w }) => (r < n ? a[r] : w)),
    ...Array.from({ length: n + 1 }, (_, k) => (k === r ? ONE : ZERO)),
    r === n ? ONE : ZERO,
  ]);
  tableau.push([...rows.map(({ b }) => b), ...Array(n + 1).fill(heavy), ZERO]);
  const basis = Array.from({ length: n + 1 }, (_, r) => m + r);
  basis.forEach((c, r) => eliminate(tableau, r, c));
  for (;;) {
    const c = tableau[n + 1].slice(0, -1).findIndex((v) => v.sign < 0);
    if (c < 0) break;
    const ratio = (r) => tableau[r].at(-1).div(tableau[r][c]);
    const [r] = [...basis.keys()]
      .filter((k) => tableau[k][c].sign > 0)
      .sort((p, q) => ratio(p).compare(ratio(q)) || basis[p] - basis[q]);
    eliminate(tableau, r, c);
    basis[r] = c;
  }
  return {
    point: basis.map((_, k) => heavy.sub(tableau[n + 1][m + k])),
    weights: rows.map((_, c) => (basis.includes(c) ? tableau[basis.indexOf(c)].at(-1) : ZERO)),
  };
}

/** Every question that the search implements gets the answer that listing gives, at these shares. */
export function expectSearchMatches(game, search, shares, random, groups = allGroups(game)) {
  const n = game.size;
  const margins = allMargins(game, shares, groups);
  const byGroup = new Map(margins.map(({ group, margin }) => [group.join(), margin]));
  const expectWorst = (found, holds) => {
    expect(holds(found.group)).toBe(true);
    expect(`${found.margin}`).toBe(`${byGroup.get(found.group.join())}`);
    expect(`${found.margin}`).toBe(`${smallest(margins, holds)}`);
  };
  const probe = search.at(shares);
  expectWorst(probe.worst(), () => true);

  const [i, j] = random.shuffle([...Array(n).keys()]);
  const splits = (a, b) => (group) => group.includes(a) && !group.includes(b);
  if (probe.surplus) expectWorst(probe.surplus(i, j), splits(i, j));
  probe.surpluses?.().forEach((line, a) => {
    line.forEach((found, b) =>
      a === b ? expect(found).toBeNull() : expectWorst(found, splits(a, b)),
    );
  });

  const numbers = Array.from({ length: n }, () => random.integer(-2, 2) * random.integer(0, 1));
  numbers[i] ||= 1;
  numbers[j] -= numbers.reduce((a, b) => a + b);
  const labels = new Map(
    [...numbers.entries()].filter(([, v]) => v).map(([k, v]) => [k, BigInt(v)]),
  );
  const outside = (group) => group.reduce((sum, k) => sum + numbers[k], 0) !== 0;
  const floor = smallest(margins, outside);
  if (probe.labelled) expectWorst(probe.labelled(labels), outside);
  if (probe.below) {
    expect(probe.below([{ labels, margin: floor }], 3)).toEqual([]);
    const found = probe.below([{ labels, margin: floor.add(Fraction.of(1n, 10n ** 40n)) }], 3);
    expect(found.length).toBeGreaterThan(0);
    for (const each of found) expectWorst(each, outside);
  }

  const floats = Float64Array.from(shares, (share) => share.toNumber());
  const noise = 1e-9 * floats.reduce((sum, v) => sum + Math.abs(v), game.costBound.toNumber() + 1);
  if (search.scout) {
    const query = {
      below: floor.toNumber() + 1000 * noise,
      limit: n,
      labels: Int32Array.from(numbers),
    };
    const { sightings } = search.scout(floats, query);
    expect(sightings.length).toBeGreaterThan(0);
    for (const { group, margin } of sightings) {
      expect(outside(group)).toBe(true);
      expect(byGroup.get(group.join()).toNumber()).toBeLessThanOrEqual(margin + noise);
      expect(margin).toBeLessThan(query.below);
    }
  }
  if (search.roughSurpluses) {
    const rough = search.roughSurpluses(floats)[i * n + j];
    expect(Math.abs(rough - surplusOf(margins, i, j).toNumber())).toBeLessThanOrEqual(noise);
  }
}
