/**
 * The search of a matching or assignment game.
 *
 * A group's margin is the sum of the margins of its pairs and its unmatched members. While none of
 * those is negative, every question is answered by a single player or a pair. Otherwise the worst
 * group is a heaviest matching, each deal weighted by what it gains beyond its players' shares.
 *
 * Two matchings differ by alternating paths and cycles, and each of those moves at most two players
 * in or out. So the worst group whose labels do not add up to 0 is within one such move of the worst
 * of all, and one more matching per labelled player finds it.
 * Cost: polynomial for every question. Exact.
 */
import { everyone, type Group } from '../../game/group';
import { commonUnits, Fraction } from '../../numbers/fraction';
import { lcm } from '../../numbers/integers';
import type { Run } from '../../run';
import { listSearch } from '../../search/list-search';
import { worse } from '../../search/questions';
import type { GroupMargin, Probe, Scouting, ScoutQuery, Search } from '../../search/search';
import { Matching } from './blossom';
import type { Market } from './market';

/** Players who must be in (true) or out (false). */
type Decided = ReadonlyMap<number, boolean>;

/** What a player adds to a group's label sum, and whether two such changes cancel. */
interface Labelling {
  label(player: number): bigint;
  isZero(sum: bigint): boolean;
}

/** The part of the largest gain by which shares from an LP in floats may be off. */
const NOISE = 1e-11;

export function matchingSearch(market: Market, run: Run): Search {
  const parts = listSearch(market.size, market.singlesAndPairs(), run);
  const noise = NOISE * market.bound().toNumber();
  return {
    mode: 'structure',
    exact: true,
    at(shares) {
      const offers = new Offers(market, shares, run);
      return offers.nobodyObjects() ? parts.at(shares) : matchingProbe(offers);
    },
    scout(shares, query) {
      const quick = parts.scout!(shares, query);
      if (quick.sightings.length > 0) return { ...quick, complete: false };
      const offers = new Offers(market, Array.from(shares, Fraction.fromFloat), run);
      // If nobody objects by more than rounding, the quick look has missed nothing.
      const isQuiet = offers.unconstrained.margin.toNumber() >= Math.min(query.below, -noise);
      return isQuiet ? quick : scoutMatchings(offers, query);
    },
  };
}

function matchingProbe(offers: Offers): Probe {
  return {
    worst: () => offers.proper().reduce(worse),
    surplus: (inside, outside) =>
      offers.worst(
        new Map([
          [inside, true],
          [outside, false],
        ]),
      ),
    labelled: (labels) =>
      offers
        .labelled({ label: (player) => labels.get(player) ?? 0n, isZero: (sum) => sum === 0n })
        .reduce(worse),
  };
}

function scoutMatchings(offers: Offers, { below, limit, labels }: ScoutQuery): Scouting {
  const found = labels
    ? offers.labelled({
        label: (player) => BigInt(labels[player]),
        isZero: (sum) => BigInt.asIntN(32, sum) === 0n,
      })
    : offers.proper();
  const sightings = found
    .map(({ group, margin }) => ({ group, margin: margin.toNumber() }))
    .filter(({ margin }) => margin < below)
    .sort((a, b) => a.margin - b.margin);
  return { sightings: sightings.slice(0, limit), complete: true };
}

/** The groups of a market at one set of shares. */
class Offers {
  private readonly scale: bigint;
  /** What each player gains under the shares, in units of 1 / `scale`. */
  private readonly gains: bigint[];
  private readonly dealFactor: bigint;
  private worstOfAll?: GroupMargin;

  constructor(
    private readonly market: Market,
    shares: readonly Fraction[],
    private readonly run: Run,
  ) {
    const { units, scale } = commonUnits(shares);
    this.scale = lcm(scale, market.scale);
    this.gains = units.map((share) => -share * (this.scale / scale));
    this.dealFactor = this.scale / market.scale;
  }

  nobodyObjects(): boolean {
    const { gains, dealFactor } = this;
    return this.market.neighbours.every(
      (edges, i) =>
        gains[i] >= 0n &&
        edges.every(({ other, weight }) => gains[i] + gains[other] >= weight * dealFactor),
    );
  }

  /** The worst group, which may be nobody or everyone. */
  get unconstrained(): GroupMargin {
    return (this.worstOfAll ??= this.worst(new Map()));
  }

  /** Groups among which is the worst of those that are neither nobody nor everyone. */
  proper(): GroupMargin[] {
    const { size } = this.market;
    const { length } = this.unconstrained.group;
    if (length > 0 && length < size) return [this.unconstrained];
    return this.moves(everyone(size), () => size === 2);
  }

  /** Groups among which is the worst of those whose labels do not add up to 0. */
  labelled({ label, isZero }: Labelling): GroupMargin[] {
    const { group } = this.unconstrained;
    if (!isZero(group.reduce((sum, i) => sum + label(i), 0n))) return [this.unconstrained];
    const members = new Set(group);
    const changes = this.gains.map((_, i) => (members.has(i) ? -label(i) : label(i)));
    const movers = everyone(this.market.size).filter((i) => !isZero(changes[i]));
    return this.moves(movers, (mover, other) => isZero(changes[mover] + changes[other]));
  }

  /** For each mover, the worst group in which it changes sides and those who must stay do not. */
  private moves(movers: Group, stays: (mover: number, other: number) => boolean): GroupMargin[] {
    const members = new Set(this.unconstrained.group);
    return movers.map((mover) => {
      const staying = everyone(this.market.size).filter((other) => stays(mover, other));
      const decided = new Map(staying.map((other) => [other, members.has(other)]));
      return this.worst(decided.set(mover, !members.has(mover)), members);
    });
  }

  /** The worst group that respects the decisions; of several, the one that is closest to `near`. */
  worst(decided: Decided, near?: ReadonlySet<number>): GroupMargin {
    const { size, neighbours } = this.market;
    // Whole multiples of `room` are amounts; what is below it counts the differences from `near`.
    const room = BigInt(size + 1);
    const prices = this.gains.map((gain, i) => gain * room + (near?.has(i) ? -1n : 1n));
    const isIn = prices.map((price, i) => decided.get(i) ?? price < 0n);
    const tolls = prices.map((price, i) => (isIn[i] ? 0n : price));
    const factor = this.dealFactor * room;

    const matching = new Matching(
      neighbours.map((edges, i) =>
        edges
          .map(({ other, weight }) => ({
            other,
            weight: weight * factor - tolls[i] - tolls[other],
          }))
          .filter(({ weight }) => weight > 0n),
      ),
    );
    for (let player = 0; player < size; player++) {
      this.run.check();
      if (decided.get(player) !== false) matching.add(player);
    }
    const group = everyone(size).filter((i) => isIn[i] || matching.isMatched(i));
    const value = group.reduce((sum, i) => sum + tolls[i], matching.weight) / factor;
    const paid = group.reduce((sum, i) => sum + this.gains[i], 0n);
    return { group, margin: Fraction.of(paid - value * this.dealFactor, this.scale) };
  }
}
