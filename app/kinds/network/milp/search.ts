/** Every question about a network's groups, for any routing, answered by branch and cut. */
import { everyone, type Group } from '../../../game/group';
import { labelSum } from '../../../nucleolus/problem';
import { Fraction } from '../../../numbers/fraction';
import type {
  GroupMargin,
  Labels,
  Probe,
  Scouting,
  ScoutQuery,
  Search,
} from '../../../search/search';
import { Shortlist } from '../../../search/shortlist';
import { amountOf } from '../network';
import { Objective, type BranchAndCut, type Candidate, type Question } from './branch-and-cut';
import { allSurpluses } from './surpluses';

/** Groups met so far are kept, up to this many per player: they often answer a scout with no LP. */
const KEPT_PER_PLAYER = 50;

type Ask = Omit<Question, 'fixed'>;

export class IntegerSearch implements Search {
  readonly exact = true;
  private readonly size: number;
  /** By members: a group and at least its cost, in floating point. */
  private readonly known = new Map<string, { group: Group; cost: number }>();
  /** The groups behind the latest surpluses. */
  private lastWorst: Candidate[] = [];

  constructor(
    private readonly solver: BranchAndCut,
    readonly mode: Search['mode'],
  ) {
    this.size = solver.program.network.size;
  }

  at(shares: readonly Fraction[]): Probe {
    const ask = { objective: new Objective(this.solver.program, shares), exact: true };
    const answer = (candidates: Iterable<Candidate>): GroupMargin => {
      const { group, value } = best(candidates)!;
      return { group, margin: Fraction.of(value, ask.objective.scale) };
    };
    return {
      worst: () => answer(this.explore({ ...ask, wanted: this.properGroups() }, new Map())),
      surplus: (inside, outside) => answer(this.explore(ask, this.apart(inside, outside))),
      surpluses: () => this.surpluses(ask),
      labelled: (labels: Labels) => {
        const holds = (group: Group) =>
          group.reduce((sum, i) => sum + (labels.get(i) ?? 0n), 0n) !== 0n;
        return answer(
          this.labelled({ ...ask, wanted: { players: [...labels.keys()], holds } }, true),
        );
      },
    };
  }

  scout(shares: Float64Array, { below, limit, labels }: ScoutQuery): Scouting {
    const wanted = labels
      ? {
          players: everyone(this.size).filter((i) => labels[i]),
          holds: (group: Group) => labelSum(group, labels) !== 0,
        }
      : this.properGroups();
    const sightings = () => {
      const worst = new Shortlist<Group>(limit, below);
      for (const { group, cost } of this.known.values()) {
        const margin = group.reduce((rest, i) => rest - shares[i], cost);
        if (margin < worst.bar && wanted.holds(group)) worst.offer(group, margin);
      }
      return worst.sorted().map(({ item, score }) => ({ group: item, margin: score }));
    };
    const remembered = sightings();
    if (remembered.length > 0) return { sightings: remembered, complete: false };

    const objective = new Objective(this.solver.program, Array.from(shares, Fraction.fromFloat));
    const bar = Number.isFinite(below) ? objective.barFor(Fraction.fromFloat(below)) : undefined;
    const ask = { objective, bar, wanted, exact: false };
    const worst = best(labels ? this.labelled(ask, false) : this.explore(ask, new Map()));
    if (worst) this.remember(worst);
    return { sightings: sightings(), complete: true };
  }

  roughSurpluses(shares: Float64Array): Float64Array {
    const objective = new Objective(this.solver.program, Array.from(shares, Fraction.fromFloat));
    const surpluses = this.surpluses({ objective, exact: false }).flat();
    return Float64Array.from(surpluses, (found) => found?.margin.toNumber() ?? 0);
  }

  private surpluses(ask: Ask): (GroupMargin | null)[][] {
    const { members } = this.solver.program;
    const hints = this.lastWorst.map((found) => ({
      ...found,
      value: ask.objective.valueOf(found),
    }));
    const worst = allSurpluses(this.size, hints, (sides, bar) => {
      const fixed = new Map(sides.map(([player, isIn]) => [members[player], Number(isIn)]));
      return this.solver.explore({ ...ask, bar, fixed });
    });
    this.lastWorst = [...new Set(worst.flat())].filter((found) => found !== null);
    return worst.map((row) =>
      row.map(
        (found) =>
          found && { group: found.group, margin: Fraction.of(found.value, ask.objective.scale) },
      ),
    );
  }

  /**
   * The labels of a class of players add up to 0, so a wanted group holds some player of a class and not
   * the next. An unwanted group that takes part of a class, with labels that add up to 0, splits the
   * class in two. So the settled groups, which may be very many, need not be ruled out one by one.
   */
  private *labelled(
    asked: Ask & Required<Pick<Ask, 'wanted'>>,
    onlyBest: boolean,
  ): Generator<Candidate> {
    const ask = { ...asked };
    const { players, holds } = ask.wanted;
    const halves = (whole: Group, group: Group) => {
      const members = new Set(group);
      const part = whole.filter((i) => members.has(i));
      if (part.length % whole.length === 0 || holds(part)) return undefined;
      return [part, whole.filter((i) => !members.has(i))];
    };
    for (const classes = [players]; classes.length > 0;) {
      const whole = classes.pop()!;
      let parts: Group[] | undefined;
      for (let k = 0; k < whole.length && !parts; k++) {
        const fixed = this.apart(whole[k], whole[(k + 1) % whole.length]);
        for (const found of this.explore(ask, fixed, (group) =>
          Boolean((parts = halves(whole, group))),
        )) {
          if (onlyBest && (ask.bar === undefined || found.value < ask.bar)) ask.bar = found.value;
          yield found;
        }
      }
      classes.push(...(parts ?? []));
    }
  }

  /** The wanted groups met on the way. It gives up at an unwanted one for which `quits` holds. */
  private *explore(
    ask: Ask,
    fixed: Question['fixed'],
    quits?: (group: Group) => boolean,
  ): Generator<Candidate> {
    for (const found of this.solver.explore({ ...ask, fixed })) {
      this.remember(found);
      if (ask.wanted?.holds(found.group) ?? true) yield found;
      else if (quits?.(found.group)) return;
    }
  }

  private remember({ group, cost: units }: Candidate): void {
    const { known } = this;
    const key = group.join();
    const cost = Math.min(
      amountOf(this.solver.program.network, units).toNumber(),
      known.get(key)?.cost ?? Infinity,
    );
    known.set(key, { group, cost });
    const [oldest] = known.keys();
    if (known.size > Math.min(KEPT_PER_PLAYER * this.size, 1e7 / this.size)) known.delete(oldest);
  }

  private apart(inside: number, outside: number): Question['fixed'] {
    const { members } = this.solver.program;
    return new Map([
      [members[inside], 1],
      [members[outside], 0],
    ]);
  }

  private properGroups(): NonNullable<Question['wanted']> {
    return { players: everyone(this.size), holds: (group) => group.length % this.size !== 0 };
  }
}

function best(candidates: Iterable<Candidate>): Candidate | undefined {
  let least: Candidate | undefined;
  for (const found of candidates) if (!least || found.value < least.value) least = found;
  return least;
}
