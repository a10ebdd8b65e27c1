/**
 * The Shapley value from a seeded sample of orders (Castro, Gómez and Tejada 2009).
 *
 * Each order is paired with its reverse, which cancels much of the noise. The tolerance is the
 * empirical Bernstein bound (Maurer and Pontil 2009), with the 1% risk spread over all shares. The
 * usual normal interval would be too narrow: a player's largest contributions are so rare in a large
 * game that a sample can miss them. The bound allows for that through the range of contributions,
 * taken as the span of 0, the stand-alone costs and every contribution seen.
 */
import { InputError, StoppedError } from '../errors';
import type { Allocation } from '../game/allocation';
import type { Game } from '../game/game';
import { everyone } from '../game/group';
import { Fraction, toFloats } from '../numbers/fraction';
import { Random } from '../numbers/random';
import { unlessStopped, type Run } from '../run';
import { counted } from '../text/amounts';
import { aloneCosts, byPlayer, splitTheRest, totalCost } from './formula';
import type { RuleContext } from './rule';

const RISK = 0.01;

/** A count that depends on the game alone, so that a seed gives the same answer on every machine. */
function defaultSamples(game: Game): number {
  const affordable = game.marginals ? 4e6 / game.size : 2e6 / game.size ** 2;
  return Math.max(200, Math.min(Math.round(affordable), 100_000));
}

export async function sampledShapley(context: RuleContext): Promise<Allocation> {
  const { game, options, run } = context;
  const { seed = 1, samples = defaultSamples(game) } = options;
  if (!Number.isInteger(samples) || samples < 2) {
    throw new InputError('must be a whole number of at least 2', ['samples']);
  }
  const total = totalCost(context);
  const tally = new Tally(game, toFloats(aloneCosts(context)));
  const random = new Random(seed);
  const order = everyone(game.size);
  const pairs = Math.max(2, Math.ceil(samples / 2));
  await unlessStopped(() => {
    while (tally.pairs < pairs) {
      run.check();
      run.progress('Sampling orders of joining', tally.pairs / pairs);
      const forwards = contributions(game, random.shuffle(order), run).slice();
      tally.add(forwards, contributions(game, order.reverse(), run));
    }
  });
  if (tally.pairs < 2) throw new StoppedError();

  // The means add up to the total but for rounding, which is spread evenly.
  const means = Array.from(tally.means, Fraction.fromFloat);
  const shares = splitTheRest(
    game,
    total,
    means,
    means.map(() => Fraction.ONE),
  )!;
  const tolerance = tally.tolerance();
  return {
    method: 'sampling',
    ...(tally.pairs < pairs ? { status: 'stopped', gap: tolerance } : { status: 'numerical' }),
    shares: byPlayer(game, shares),
    tolerance,
    notes: [
      `Sampled from ${counted(2 * tally.pairs, 'order')} with the seed ${seed}. With 99% confidence, every share is within the tolerance; more samples (--samples) narrow it.`,
    ],
  };
}

function contributions(game: Game, order: readonly number[], run: Run): Float64Array {
  if (game.marginals) return game.marginals(order, run);
  const added = new Float64Array(game.size);
  let group: number[] = [];
  let before = Fraction.ZERO;
  for (const player of order) {
    run.check();
    group = [...group.filter((i) => i < player), player, ...group.filter((i) => i > player)];
    const cost = game.cost(group, run);
    added[player] = cost.sub(before).toNumber();
    before = cost;
  }
  return added;
}

/** Running means and variances by party (Welford's method). A pair of orders is one observation. */
class Tally {
  pairs = 0;
  readonly means: Float64Array;
  private readonly squares: Float64Array;
  private least: number;
  private most: number;

  constructor(
    private readonly game: Game,
    alone: Float64Array,
  ) {
    this.means = new Float64Array(alone.length);
    this.squares = new Float64Array(alone.length);
    this.least = alone.reduce((least, cost) => Math.min(least, cost), 0);
    this.most = alone.reduce((most, cost) => Math.max(most, cost), 0);
  }

  add(forwards: Float64Array, backwards: Float64Array): void {
    const { means, squares } = this;
    this.pairs++;
    let player = 0;
    this.game.parties.forEach(({ count }, party) => {
      let sum = 0;
      for (const end = player + count; player < end; player++) {
        sum += forwards[player] + backwards[player];
        this.least = Math.min(this.least, forwards[player], backwards[player]);
        this.most = Math.max(this.most, forwards[player], backwards[player]);
      }
      const observed = sum / (2 * count);
      const step = observed - means[party];
      means[party] += step / this.pairs;
      squares[party] += step * (observed - means[party]);
    });
  }

  tolerance(): number {
    const { pairs, squares } = this;
    const variance = squares.reduce((most, sum) => Math.max(most, sum), 0) / (pairs - 1);
    const log = Math.log((4 * squares.length) / RISK);
    const range = this.most - this.least;
    return Math.sqrt((2 * variance * log) / pairs) + (7 * range * log) / (3 * (pairs - 1));
  }
}
