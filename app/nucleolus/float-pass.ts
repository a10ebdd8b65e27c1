/**
 * The quick pass of the sequential LP. Floats find each level's groups; their equations are then
 * solved exactly, so that no error carries into the next level. What it cannot know is that no
 * other group does worse: the proof check decides that.
 */
import type { Level } from '../game/allocation';
import { complement, everyone, type Group } from '../game/group';
import { LIMITS } from '../limits';
import { openFloatLp, type FloatRow } from '../lp/float-lp';
import { poolSimplex } from '../lp/pool-simplex';
import { RowGeneration, SCALED_UNIT, TOLERANCE } from '../lp/row-generation';
import type { Fraction } from '../numbers/fraction';
import { Random } from '../numbers/random';
import { Span } from '../proof/span';
import type { Search } from '../search/search';
import { labelSum, mixLabels, type Problem } from './problem';
import { balance } from './settle';

/** A smaller dual is rounding noise: the duals of a level add up to 1. */
const LEAST_DUAL = 1e-9;

/** From so many players a table's scans and start-up count, and each scan adds this many rows a player. */
const POOL_FROM = 14;
const POOL_BATCH = 4;

/** Elsewhere the worst groups are much alike, and more of them only slow a large LP. */
const MOST_ROWS_A_ROUND = 30;

interface GroupRow extends FloatRow {
  group: Group;
  role: 'margin' | 'cap' | 'settled';
}

export interface Guess {
  /** Null if the floats went astray. */
  answer: { shares: Fraction[]; levels: Level[] } | null;
  /** The groups that mattered on the way. */
  groups: Group[];
}

export async function floatPass(
  problem: Problem,
  scout: NonNullable<Search['scout']>,
): Promise<Guess> {
  const { size, run, best } = problem;
  const scale = SCALED_UNIT / problem.unit;
  const total = problem.total.toNumber() * scale;
  const unscaled = (point: Float64Array) => point.map((value) => value / scale);
  const caps = problem.capped ? problem.alone.map((cost) => cost.toNumber() * scale) : [];

  /** A large group is written by way of its complement. The level is the last variable. */
  function rowOf(group: Group, amount: number, role: GroupRow['role']): GroupRow {
    const flip = 2 * group.length > size && group.length < size;
    const indices = flip ? complement(group, size) : [...group];
    const values = indices.map((): number => (flip ? -1 : 1));
    if (role === 'margin') {
      indices.push(size);
      values.push(1);
    }
    return {
      group,
      role,
      indices,
      values,
      bound: flip ? amount - total : amount,
      equal: role === 'settled',
    };
  }

  const shape = {
    objective: [...Array<number>(size).fill(0), 1],
    box: Array<number>(size + 1).fill(problem.reach.toNumber() * scale),
  };
  const pooled =
    problem.search.mode === 'table' && size >= POOL_FROM && size <= LIMITS.tablePlayers;
  const lp = pooled ? poolSimplex<GroupRow>(shape) : await openFloatLp<GroupRow>(shape);
  const limit = pooled ? POOL_BATCH * size : Math.min(2 * size, MOST_ROWS_A_ROUND);
  try {
    const generation = new RowGeneration(lp);
    const seeds = problem
      .seeds()
      .map((group) => rowOf(group, problem.cost(group).toNumber() * scale, 'margin'));
    generation.add([rowOf(everyone(size), total, 'settled'), ...seeds]);
    const span = new Span(size, problem.total);
    const random = new Random(size);
    const levels: Level[] = [];
    const guess = (answer: Guess['answer']): Guess => ({
      answer,
      groups: [
        ...levels.flatMap((level) => level.groups.map(({ group }) => group)),
        ...generation.rows.filter((row) => row.role === 'margin').map((row) => row.group),
      ],
    });

    while (!span.isFull) {
      const labels = mixLabels(span.labellings(), size, random);
      const isOpen = (group: Group) => labelSum(group, labels) !== 0;
      generation.remove(generation.rows.filter((row) => !row.equal && !isOpen(row.group)));

      const violated = (point: Float64Array): GroupRow[] => {
        const shares = unscaled(point.subarray(0, size));
        const below = (point[size] - TOLERANCE) / scale;
        const { sightings, complete } = scout(shares, { below, limit, labels });
        const overCap = caps.flatMap((cap, i) =>
          point[i] > cap + TOLERANCE ? rowOf([i], cap, 'cap') : [],
        );
        if ((complete || sightings.length === 0) && overCap.length === 0) {
          problem.offer(shares, sightings[0]?.margin ?? below);
        }
        const rows = sightings.map(({ group, margin }) =>
          rowOf(
            group,
            group.reduce((sum, i) => sum + point[i], margin * scale),
            'margin',
          ),
        );
        return [...rows, ...overCap];
      };
      const anchor = () =>
        Float64Array.of(...best.shares, best.lower).map((value) => value * scale);
      if (levels.length === 0) generation.add(violated(anchor().fill(best.upper * scale, size)));

      const optimum = generation.optimise(
        {
          scout: violated,
          anchor: pooled ? undefined : anchor(),
          isMatched: ({ point }) => point[size] <= best.lower * scale + 2 * TOLERANCE,
          onRound: ({ point }) =>
            problem.report(levels.length + 1, unscaled(point), generation.rows.length, span.rank),
        },
        run,
      );
      if (!optimum) return guess(null);
      problem.offer(
        unscaled(optimum.point.subarray(0, size)),
        (optimum.point[size] - 2 * TOLERANCE) / scale,
      );

      const binding = [...optimum.duals]
        .filter(([row, dual]) => !row.equal && dual > LEAST_DUAL)
        .map(([row]) => ({
          row,
          group: row.group,
          cost: problem.cost(row.group),
          isCap: row.role === 'cap',
        }));
      const level = balance(span, binding);
      if (!level) return guess(null);
      const rank = span.rank;
      const weighted = new Set([...level.groups.map(({ group }) => group)]);
      for (const { row, group, cost, isCap } of binding) {
        if (isCap ? !level.caps.some(({ player }) => player === group[0]) : !weighted.has(group))
          continue;
        const paid = isCap ? cost : cost.sub(level.margin);
        if (span.settle(group, paid))
          generation.replace(row, rowOf(group, paid.toNumber() * scale, 'settled'));
      }
      if (span.rank === rank) return guess(null);
      levels.push(level);
      best.lower = Math.max(best.lower, level.margin.toNumber());
    }
    return guess({ shares: span.point, levels });
  } finally {
    lp.dispose();
  }
}
