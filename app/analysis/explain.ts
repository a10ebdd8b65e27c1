/** Why each player has the share it has, in amounts and in sentences. */
import { allocate } from '../allocate';
import type { Status } from '../game/allocation';
import { playerReader } from '../game/fields';
import type { Game } from '../game/game';
import { complement, everyone } from '../game/group';
import { firstPlayers, playerNames, signed } from '../game/parties';
import { Fraction } from '../numbers/fraction';
import type { RuleName } from '../rules/catalogue';
import { separableCost } from '../rules/formula';
import type { GroupMargin } from '../search/search';
import { toValue, type Solution, type Value } from '../solution';
import { toSolution } from '../solve';
import { emptyCoreSentences, limitSentence, playerSentences, type Facts } from './explain-text';
import { findLimits } from './limits';
import { readSplit, type Shares } from './split';
import { rangeFinder, shortfall } from './stable-splits';
import {
  openStudy,
  toStanding,
  unlessLimited,
  type AnalysisOptions,
  type NamedGroup,
  type Standing,
  type Study,
} from './study';
import { toSummary, withWorst, type PlayerSaving, type Summary } from './summary';

export interface Limit extends Standing {
  /** The partner whose share moves the other way, where the move is a trade between two. */
  partner?: string;
  sentence: string;
}

export interface PlayerExplanation extends PlayerSaving {
  /** What it adds to everyone else's amount; null if the table does not list everyone else. */
  added: Value | null;
  /** Its lowest and highest share in a stable split; null if there is none, or it was left out. */
  range: { low: Value; high: Value } | null;
  /** The groups that a higher or a lower share would hurt, the worst-off first. */
  limits: { rise: Limit[]; fall: Limit[] };
  sentences: string[];
}

/** Groups that, each taken `weight` times, hold every player once and beat the total by `subsidy`. */
export interface EmptyCore {
  groups: (NamedGroup & { alone: Value; weight: Value })[];
  /** The least amount from outside with which a stable split exists. */
  subsidy: Value;
  sentences: string[];
}

export interface ExplainOptions extends AnalysisOptions {
  /** The nucleolus by default. */
  rule?: RuleName;
  /** The answer to explain, where it is already known. */
  solution?: Solution;
  /** Every player by default; an empty list explains only the split as a whole. */
  players?: readonly string[];
  /** Each range takes two LPs, so by default they are given for up to 30 players. */
  ranges?: boolean;
  /** Trades with a close partner take several searches a player, and have the same default. */
  trades?: boolean;
}

export interface Explanation {
  rule: string;
  status: Status;
  total: Value;
  stable: boolean | null;
  verdict: string;
  /** Present when no stable split exists. */
  emptyCore: EmptyCore | null;
  players: PlayerExplanation[];
  notes: string[];
}

/** Up to so many players are explained in full. */
const FEW = 30;
/** Limiting groups are given while their members come to about so many names. */
const MOST_NAMES = 1_000_000;

export async function explain(game: Game, options: ExplainOptions = {}): Promise<Explanation> {
  const readPlayer = playerReader(game.parties);
  const parties =
    options.players?.map((name) => readPlayer(name, ['player'])) ?? everyone(game.parties.length);
  const study = openStudy(game, options);
  const { rule = 'nucleolus' } = options;
  const solution = options.solution ?? (await toSolution(rule, await allocate(rule, study), study));
  const given = readSplit(study, solution);
  const found = await unlessLimited(() => withWorst(study, given));
  const split = typeof found === 'string' ? given : found;

  const inquiry = new Inquiry(study, split, parties);
  const outcome =
    typeof found === 'string' ? found : await unlessLimited(() => inquiry.run(options));
  const { summary, emptyCore, facts, notes } = inquiry;
  const isPartial = typeof outcome === 'string';
  if (isPartial) notes.push(`The explanation is not complete. ${outcome}`);
  return {
    rule: solution.rule,
    status: isPartial && study.run.stopped ? 'stopped' : summary.status,
    total: summary.total,
    stable: summary.stable,
    verdict: summary.verdict,
    emptyCore,
    players: [...facts.values()].map((each) => ({
      ...each,
      sentences: playerSentences(study, each),
    })),
    notes: [...(solution.notes ?? []), ...notes],
  };
}

/** The findings, filled in step by step so that a stop loses nothing. */
class Inquiry {
  readonly summary: Summary;
  /** By party. */
  readonly facts = new Map<number, Facts>();
  readonly notes: string[] = [];
  emptyCore: EmptyCore | null = null;
  /** A stable split by party, where one is known. */
  private stable?: Fraction[];

  constructor(
    private readonly study: Study,
    private readonly split: Shares,
    parties: readonly number[],
  ) {
    this.summary = toSummary(study, split);
    if (this.summary.stable)
      this.stable = firstPlayers(study.game).map((player) => split.shares[player]);
    for (const party of parties) {
      this.facts.set(party, {
        ...this.summary.players[party],
        added: null,
        range: null,
        limits: { rise: [], fall: [] },
      });
    }
  }

  async run({ ranges, trades = this.facts.size <= FEW }: ExplainOptions): Promise<this> {
    const { uniqueness } = this.study.game;
    await this.findLimits(trades);
    // The games with a uniqueness theorem always have a stable split.
    if (!this.stable && !uniqueness && this.split.worst) await this.testCore();
    if (this.emptyCore) return this;
    if (ranges ?? (this.facts.size <= FEW || uniqueness === 'convex')) await this.findRanges();
    else if (ranges === undefined) {
      this.notes.push(
        `The range of each share is given when up to ${FEW} players are explained at a time.`,
      );
    }
    return this;
  }

  private async findLimits(trades: boolean): Promise<void> {
    const { study, split, facts } = this;
    const firsts = firstPlayers(study.game);
    const isFew = facts.size <= FEW;
    const hasRoom = isFew || facts.size * study.game.size <= MOST_NAMES;
    if (!hasRoom) {
      this.notes.push(
        'In a game this large, the groups that limit a share are given for named players only.',
      );
    }
    await this.forEachPlayer('Finding the groups that limit each share', async (party, own) => {
      own.added = addedBy(study, firsts[party], split.total);
      if (split.worst && hasRoom)
        own.limits = await limitsOf(study, split, firsts[party], isFew && trades);
    });
    if (isFew || !trades || !hasRoom || !split.worst) return;
    // In a pass of their own, so that a stop leaves every player with its first groups.
    await this.forEachPlayer('Finding each player’s closest partner', async (party, own) => {
      own.limits = await limitsOf(study, split, firsts[party], true);
    });
  }

  private async testCore(): Promise<void> {
    const { study, split } = this;
    const { game, run } = study;
    run.progress('Looking for a stable split');
    const { subsidy, groups, shares } = await shortfall(study, split);
    if (!subsidy.gt(split.slack)) {
      this.stable = shares.map((share) => share.add(subsidy.div(Fraction.of(game.size))));
      return;
    }
    const exact = await this.isExact();
    const proof = {
      subsidy: toValue(subsidy, exact),
      groups: groups.map(({ group, weight }) => ({
        ...study.name(group),
        alone: toValue(signed(game, game.cost(group, run)), exact),
        weight: toValue(weight, true),
      })),
    };
    this.emptyCore = { ...proof, sentences: emptyCoreSentences(study, proof, this.summary.total) };
  }

  private async findRanges(): Promise<void> {
    const { game } = this.study;
    const rangeOf = rangeFinder(this.study, this.stable);
    await this.forEachPlayer('Finding the range of each share', async (party, own) => {
      const ends = await rangeOf(party);
      if (!ends) return;
      const exact = await this.isExact();
      const [low, high] = ends.map((end) => signed(game, end)).sort((a, b) => a.compare(b));
      own.range = { low: toValue(low, exact), high: toValue(high, exact) };
    });
  }

  private async forEachPlayer(task: string, work: (party: number, own: Facts) => Promise<void>) {
    let done = 0;
    for (const [party, own] of this.facts) {
      this.study.run.check();
      this.study.run.progress(task, done++ / this.facts.size);
      await work(party, own);
    }
  }

  private async isExact(): Promise<boolean> {
    const { costError, uniqueness, size } = this.study.game;
    return (
      !costError && (uniqueness === 'convex' || size === 1 || (await this.study.search()).exact)
    );
  }
}

function addedBy(study: Study, player: number, total: Fraction): Value | null {
  const { game } = study;
  if (game.isListed?.(complement([player], game.size)) === false) return null;
  return toValue(signed(game, separableCost(study, player, total)), !game.costError);
}

async function limitsOf(
  study: Study,
  split: Shares,
  player: number,
  closely: boolean,
): Promise<Facts['limits']> {
  const { game } = study;
  const limits = await findLimits(study, split, player, closely);
  const { against } = limits;
  const exact = split.status === 'proved' && (await study.search()).exact;
  const onSide = (move: 'rise' | 'fall'): Limit[] => {
    const side = (move === 'rise') === (game.sense === 'cost') ? 'inside' : 'outside';
    const toLimit = (found: GroupMargin, partner?: string) => {
      const standing = toStanding(study, found, split.shares, exact);
      const sentence = limitSentence(study, move, standing, partner);
      return { ...standing, ...(partner && { partner }), sentence };
    };
    const first = toLimit(limits[side]);
    if (!against?.[side].margin.gt(limits[side].margin)) return [first];
    return [first, toLimit(against[side], playerNames(game)[against.rival])];
  };
  return { rise: onSide('rise'), fall: onSide('fall') };
}
