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
  const given = readSplit(game, solution);
  const found = await unlessLimited(() => withWorst(study, given));
  const split = typeof found === 'string' ? given : found;
  const summary = toSummary(study, split);

  const { status, total, stable, verdict } = summary;
  const limits = () => ({ rise: [], fall: [] });
  const facts = parties.map((party): Facts => ({
    ...summary.players[party],
    added: null,
    range: null,
    limits: limits(),
  }));
  const explanation: Explanation = {
    rule: solution.rule,
    status,
    total,
    stable,
    verdict,
    emptyCore: null,
    players: [],
    notes: [...(solution.notes ?? [])],
  };
  const outcome =
    typeof found === 'string'
      ? found
      : await unlessLimited(() =>
          fillIn(study, split, summary, { parties, facts, explanation }, options.ranges),
        );
  if (typeof outcome === 'string')
    explanation.notes.push(`The explanation is not complete. ${outcome}`);
  return {
    ...explanation,
    status: typeof outcome === 'string' && study.run.stopped ? 'stopped' : status,
    players: facts.map((each) => ({ ...each, sentences: playerSentences(study, each) })),
  };
}

/** What is known so far. It is filled in step by step, so that a stop loses nothing. */
interface Draft {
  parties: readonly number[];
  facts: Facts[];
  explanation: Explanation;
}

async function fillIn(
  study: Study,
  split: Shares,
  summary: Summary,
  draft: Draft,
  ranges?: boolean,
): Promise<Draft> {
  const { game, run } = study;
  const { parties, facts, explanation } = draft;
  const firsts = firstPlayers(game);
  const isFew = parties.length <= FEW;
  const hasRoom = isFew || parties.length * game.size <= MOST_NAMES;
  if (!hasRoom)
    explanation.notes.push(
      'In a game this large, the groups that limit a share are given for named players only.',
    );
  for (const [k, party] of parties.entries()) {
    run.progress('Finding the groups that limit each share', k / parties.length);
    facts[k].added = addedBy(study, firsts[party], split.total);
    if (split.worst && hasRoom)
      facts[k].limits = await limitsOf(study, split, firsts[party], isFew);
  }

  const isConvex = game.uniqueness === 'convex';
  const isExact = async () =>
    !game.costError && (isConvex || game.size === 1 || (await study.search()).exact);
  let stable = firsts.map((player) => split.shares[player]);
  if (!summary.stable && !isConvex && split.worst) {
    run.progress('Looking for a stable split');
    const { subsidy, groups, shares } = await shortfall(study, split);
    if (subsidy.gt(split.slack)) {
      const exact = await isExact();
      const proof = {
        subsidy: toValue(subsidy, exact),
        groups: groups.map(({ group, weight }) => ({
          ...study.name(group),
          alone: toValue(signed(game, game.cost(group)), exact),
          weight: toValue(weight, true),
        })),
      };
      explanation.emptyCore = {
        ...proof,
        sentences: emptyCoreSentences(study, proof, summary.total),
      };
      return draft;
    }
    stable = shares.map((share) => share.add(subsidy.div(Fraction.of(game.size))));
  }

  if (!(ranges ?? (isFew || isConvex))) {
    if (ranges === undefined)
      explanation.notes.push(
        `The range of each share is given when up to ${FEW} players are explained at a time.`,
      );
    return draft;
  }
  const rangeOf = rangeFinder(study, stable);
  for (const [k, party] of parties.entries()) {
    run.progress('Finding the range of each share', k / parties.length);
    const [ends, exact] = [await rangeOf(party), await isExact()];
    const [low, high] = (ends ?? []).map((end) => signed(game, end)).sort((a, b) => a.compare(b));
    facts[k].range = ends && { low: toValue(low, exact), high: toValue(high, exact) };
  }
  return draft;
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
  const onSide = (move: 'rise' | 'fall'): Limit[] => {
    const side = (move === 'rise') === (game.sense === 'cost') ? 'inside' : 'outside';
    const toLimit = (found: GroupMargin, rival?: string) => {
      const standing = toStanding(study, found, split.shares, split.status === 'proved');
      return { ...standing, sentence: limitSentence(study, move, standing, rival) };
    };
    const first = toLimit(limits[side]);
    if (!against?.[side].margin.gt(limits[side].margin)) return [first];
    return [first, toLimit(against[side], playerNames(game)[against.rival])];
  };
  return { rise: onSide('rise'), fall: onSide('fall') };
}
