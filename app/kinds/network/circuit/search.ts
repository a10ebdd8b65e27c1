/**
 * The search over a circuit in which every group has a derivation.
 *
 * All questions are answered from the best derivation through each gate. That suffices because any
 * derivation differs from the best one by a sum of detours, one per gate that it takes, and a detour
 * is the difference of two such best derivations, neither with a larger value than its own. So if a
 * group lies outside a linear span, then so does the best through some gate, and it does no better.
 *
 * Cost: one pass over the circuit per question, and one per player for all surpluses.
 */
import type { Game } from '../../../game/game';
import { groupSum, type Group } from '../../../game/group';
import { Fraction } from '../../../numbers/fraction';
import { abs, roughBitLength } from '../../../numbers/integers';
import type { Run } from '../../../run';
import type {
  Floor,
  GroupMargin,
  Labels,
  Probe,
  Scouting,
  ScoutQuery,
  Search,
} from '../../../search/search';
import { Shortlist } from '../../../search/shortlist';
import type { Circuit } from './circuit';
import { CHECK_MASK, ExactPass, FloatPass, type Pass } from './pass';

export function circuitSearch(circuit: Circuit, game: Pick<Game, 'cost'>, run: Run): Search {
  return {
    mode: 'structure',
    exact: true,
    at: (shares) => new CircuitProbe(circuit, game, shares, run),
    scout: (shares, query) => scout(new FloatPass(circuit, shares, run), query),
    roughSurpluses(shares) {
      const size = shares.length;
      const surpluses = new Float64Array(size * size);
      for (let j = 0; j < size; j++) {
        const pass = new FloatPass(circuit, shares.slice().fill(-Infinity, j, j + 1), run);
        for (let i = 0; i < size; i++) if (i !== j) surpluses[i * size + j] = pass.atWire(i);
      }
      return surpluses;
    },
  };
}

/** Whether the best derivation through a gate is that of neither nobody nor everyone. */
function properGates(pass: Pass): (gate: number) => boolean {
  const { players } = pass.circuit;
  const count = pass.tally(new Int32Array(players).fill(1), 0, (a, b) => a + b);
  return (gate) => count(gate) % players !== 0;
}

function scout(pass: FloatPass, { below, limit, labels }: ScoutQuery): Scouting {
  const { circuit, inside, outside } = pass;
  const { gates } = circuit;
  const isOpen = labels ? pass.tally(labels, 0, (a, b) => (a + b) | 0) : properGates(pass);
  const worst = new Shortlist<number>(limit, below);
  const offer = (gate: number) => {
    const margin = inside[gates[gate + 1]] + inside[gates[gate + 2]] + outside[gates[gate]];
    if (margin < worst.bar && isOpen(gate) && !pass.isRepeat(gate)) worst.offer(gate, margin);
  };
  for (let gate = 0; gate < gates.length; gate += 3) offer(gate);
  const found = worst.sorted().map(({ item, score }) => ({
    group: pass.throughGate(item).group,
    margin: score,
  }));
  const seen = new Set<string>();
  const sightings = found.filter(({ group }) => seen.size < seen.add(group.join()).size);
  return { sightings, complete: true };
}

/** Floors are checked in batches, with their labels side by side in integers of about this length. */
const BATCH_BITS = 512;

class CircuitProbe implements Probe {
  private latest?: { barred?: number; pass: ExactPass };

  constructor(
    private readonly circuit: Circuit,
    private readonly game: Pick<Game, 'cost'>,
    private readonly shares: readonly Fraction[],
    private readonly run: Run,
  ) {}

  worst(): GroupMargin {
    return this.worstOf(properGates(this.pass()));
  }

  labelled(labels: Labels): GroupMargin {
    const sumAt = this.labelSums([labels], 0);
    return this.worstOf((gate) => sumAt(gate) !== 0n);
  }

  surplus(inside: number, outside: number): GroupMargin {
    const pass = this.pass(outside);
    return { group: pass.throughWire(inside).group, margin: pass.marginAt(inside)! };
  }

  surpluses(): (GroupMargin | null)[][] {
    const players = [...this.shares.keys()];
    const against = players.map((j) => players.map((i) => (i === j ? null : this.surplus(i, j))));
    return players.map((i) => against.map((column) => column[i]));
  }

  below(floors: readonly Floor[], limit: number): GroupMargin[] {
    const rising = [...floors].sort((a, b) => a.margin.compare(b.margin));
    const bits = floors.reduce((most, { labels }) => Math.max(most, labelBits(labels)), 0);
    const batch = Math.ceil(BATCH_BITS / bits);
    const found = new Map<string, Group>();
    for (let done = 0; done < rising.length && found.size < limit; done += batch) {
      this.run.progress('Checking every level exactly', done / rising.length);
      for (const gate of this.gatesBelow(rising.slice(done, done + batch), bits, limit)) {
        const { group } = this.pass().throughGate(gate);
        found.set(group.join(), group);
      }
    }
    // A derivation other than the worst of all need not be its group's cheapest.
    return [...found.values()].slice(0, limit).map((group) => ({
      group,
      margin: this.game.cost(group, this.run).sub(groupSum(group, this.shares)),
    }));
  }

  /** The worst few gates whose groups fall below one of the floors, which must be in rising order. */
  private gatesBelow(floors: readonly Floor[], bits: number, limit: number): number[] {
    const pass = this.pass();
    const sumAt = this.labelSums(
      floors.map(({ labels }) => labels),
      bits,
    );
    const bars = floors.map(({ margin }) => -margin.mul(Fraction.of(-pass.scale)).floor());
    const rough = bars.map((bar) => pass.rounded(bar));
    // A packed sum passes this size exactly when a label sum from this floor on is not 0.
    const thresholds = floors.map((_, k) => (1n << BigInt(k * bits)) >> 1n);
    const worst = new Shortlist<number>(limit, Infinity);
    this.forEachGate((gate) => {
      if (!pass.mayBeBelow(gate, rough[floors.length - 1]) || pass.isRepeat(gate)) return;
      const value = pass.atGate(gate);
      const broken = bars.findIndex((bar) => value < bar);
      if (broken >= 0 && abs(sumAt(gate)) > thresholds[broken]) {
        worst.offer(gate, pass.rounded(value));
      }
    });
    return worst.sorted().map(({ item }) => item);
  }

  /** The label sums of each gate's group, as the signed digits of one integer, `bits` to a digit. */
  private labelSums(labellings: readonly Labels[], bits: number): (gate: number) => bigint {
    const packed = this.shares.map(() => 0n);
    labellings.forEach((labels, k) => {
      for (const [player, label] of labels) packed[player] += label << BigInt(k * bits);
    });
    return this.pass().tally(packed, 0n, (a, b) => (a === 0n ? b : b === 0n ? a : a + b));
  }

  private worstOf(isOpen: (gate: number) => boolean): GroupMargin {
    const pass = this.pass();
    let worst = { gate: -1, value: 0n, rough: Infinity };
    this.forEachGate((gate) => {
      if (!pass.mayBeBelow(gate, worst.rough) || !isOpen(gate)) return;
      const value = pass.atGate(gate);
      if (worst.gate < 0 || value < worst.value)
        worst = { gate, value, rough: pass.rounded(value) };
    });
    const margin = Fraction.of(worst.value, pass.scale);
    return { group: pass.throughGate(worst.gate).group, margin };
  }

  private forEachGate(visit: (gate: number) => void): void {
    for (let gate = 0; gate < this.circuit.gates.length; gate += 3) {
      if ((gate & CHECK_MASK) === 0) this.run.check();
      visit(gate);
    }
  }

  private pass(barred?: number): ExactPass {
    if (!this.latest || this.latest.barred !== barred) {
      this.latest = { barred, pass: new ExactPass(this.circuit, this.shares, this.run, barred) };
    }
    return this.latest.pass;
  }
}

/** Enough for any sum of these labels, with its sign and room to spare. */
const labelBits = (labels: Labels): number =>
  roughBitLength([...labels.values()].reduce((sum, label) => sum + abs(label), 0n)) + 2;
