/**
 * The rules side by side, with proposed splits beside them.
 *
 * So that a slow rule does not hold up the others, each first gets a short turn. Those that did not
 * finish start again with longer turns, and in the end they share the time that is left.
 */
import { allocate } from '../allocate';
import { CostshareError, InputError, LimitError, NotApplicableError } from '../errors';
import type { Allocation } from '../game/allocation';
import { readChoice } from '../game/fields';
import type { Game } from '../game/game';
import { RULE_NAMES, RULES, type RuleName } from '../rules/catalogue';
import { unlessStopped } from '../run';
import type { Solution } from '../solution';
import { toSolution } from '../solve';
import { readSplit, type Shares, type Split } from './split';
import { openStudy, unlessLimited, type AnalysisOptions, type Study } from './study';
import { toSummary, withWorst, type Summary } from './summary';

/** A solution with its verdict. For a proposal, `rule` is `proposed` and `title` is its name. */
export interface ComparedSplit
  extends
    Omit<Solution, 'smallestMargin'>,
    Pick<Summary, 'stable' | 'verdict' | 'worseThanAlone' | 'smallestMargin'>,
    Partial<Pick<Summary, 'difference'>> {
  title: string;
}

export interface Skipped {
  rule: RuleName;
  reason: string;
  /** Present when it was the time that ran out. */
  stopped?: true;
}

export interface Proposal {
  name: string;
  shares: Split;
}

export interface CompareOptions extends AnalysisOptions {
  /** All by default. */
  rules?: readonly RuleName[];
  proposals?: readonly Proposal[];
  /** Told of each proposal and rule once, as it finishes: the quick ones first. */
  onResult?: (result: ComparedSplit) => void;
  onSkipped?: (skipped: Skipped) => void;
}

export interface Comparison {
  /** In the order in which the rules were asked for. */
  results: ComparedSplit[];
  proposals: ComparedSplit[];
  skipped: Skipped[];
}

/** The most seconds for a rule in each round. The last round hands on what the one before left unused. */
const TURNS = [1, 5, Infinity, Infinity];
/** For all rules together, without a time limit. */
const USUAL_SECONDS = 60;

/** Once the nucleolus is known, these usually follow from it at no cost. */
const AFTER_NUCLEOLUS: readonly RuleName[] = ['prenucleolus', 'prekernel', 'kernel'];
const QUICKEST_FIRST: readonly RuleName[] = [
  'equal',
  'proportional',
  'bird',
  'folk',
  'nucleolus',
  ...AFTER_NUCLEOLUS,
  'aca',
  'scrb',
  'shapley',
  'tau',
];

export async function compare(game: Game, options: CompareOptions = {}): Promise<Comparison> {
  const rules = [...new Set(options.rules ?? RULE_NAMES)].map((rule) =>
    readChoice(rule, RULE_NAMES, ['rules']),
  );
  const { timeLimit = USUAL_SECONDS } = options;
  const study = openStudy(game, { ...options, timeLimit, method: 'auto' });
  if ((options.search ?? 'auto') !== 'auto') await study.search();

  const proposals: ComparedSplit[] = [];
  const splits = (options.proposals ?? []).map(({ name, shares }) => ({
    name,
    split: { ...readSplit(study, shares), worst: undefined },
  }));
  for (const { name, split } of splits) {
    const proposal = await judgeProposal(study, name, split);
    proposals.push(proposal);
    options.onResult?.(proposal);
  }

  const contest = new Contest(study, options);
  const place = (rule: RuleName) => QUICKEST_FIRST.indexOf(rule) + 1 || RULE_NAMES.length;
  await contest.run([...rules].sort((a, b) => place(a) - place(b)));
  return {
    results: rules.flatMap((rule) => contest.results.get(rule) ?? []),
    proposals,
    skipped: rules.flatMap((rule) => contest.skipped.get(rule) ?? []),
  };
}

/** A rule's solution with its verdict. */
export function judge(study: Study, solution: Solution): ComparedSplit {
  const { stable, verdict, worseThanAlone, smallestMargin } = toSummary(
    study,
    readSplit(study, solution),
  );
  const { title } = RULES[solution.rule as RuleName];
  return { ...solution, title, stable, verdict, worseThanAlone, smallestMargin };
}

async function judgeProposal(study: Study, title: string, split: Shares): Promise<ComparedSplit> {
  const began = study.run.elapsed;
  const found = await unlessLimited(() => withWorst(study, split));
  const { players, ...summary } = toSummary(study, typeof found === 'string' ? split : found);
  return {
    rule: 'proposed',
    title,
    method: 'given',
    ...summary,
    shares: players.map(({ player, count, share }) => ({
      player,
      ...share,
      ...(count && { count }),
    })),
    seconds: { read: 0, solve: study.run.elapsed - began, prove: 0 },
    ...(typeof found === 'string' && { notes: [found] }),
  };
}

class Contest {
  readonly results = new Map<RuleName, ComparedSplit>();
  readonly skipped = new Map<RuleName, Skipped>();
  /** Each rule's best split so far, which may still lack its worst-off group. */
  private readonly found = new Map<RuleName, { allocation: Allocation; solution: Solution }>();

  constructor(
    private readonly study: Study,
    private readonly listeners: Pick<CompareOptions, 'onResult' | 'onSkipped'>,
  ) {}

  async run(rules: readonly RuleName[]): Promise<void> {
    const { run } = this.study;
    /** Each unfinished rule, with the longest turn that it has had. */
    const waiting = new Map(rules.map((rule) => [rule, 0]));
    for (const turn of TURNS) {
      const queue = [...waiting.keys()];
      for (const [k, rule] of queue.entries()) {
        const follows = (each: RuleName) =>
          AFTER_NUCLEOLUS.includes(each) && waiting.has('nucleolus');
        if (run.stopped || follows(rule)) continue;
        const share = run.remaining / queue.slice(k).filter((each) => !follows(each)).length;
        // The nucleolus is what most users came for.
        const longest = rule === 'nucleolus' ? Math.max(share, run.remaining / 2) : share;
        const seconds = waiting.size === 1 ? run.remaining : Math.min(turn, longest);
        if (seconds <= waiting.get(rule)!) continue;
        waiting.set(rule, seconds);
        run.progress(RULES[rule].title, 1 - waiting.size / rules.length);
        if (await this.attempt(rule, seconds)) waiting.delete(rule);
      }
    }
    for (const rule of waiting.keys()) {
      const solution = this.found.get(rule)?.solution;
      if (solution && (await this.accept(rule, solution))) continue;
      this.skip({ rule, reason: 'The time ran out before this rule had a split.', stopped: true });
    }
  }

  /** Whether the rule is done with. */
  private async attempt(rule: RuleName, seconds: number): Promise<boolean> {
    try {
      const solution = await this.study.within(seconds, async (part) => {
        const earlier = this.found.get(rule)?.allocation;
        const allocation =
          earlier && earlier.status !== 'stopped'
            ? earlier
            : await allocate(rule, this.informed(part, rule));
        // A rule that was stopped at once has no method, and no split of its own.
        if (allocation.method === 'auto') return undefined;
        const solution = await toSolution(rule, allocation, part);
        this.found.set(rule, { allocation, solution });
        const isWhole = allocation.status !== 'stopped' && solution.smallestMargin !== null;
        return isWhole || !part.run.stopped ? solution : undefined;
      });
      return solution !== undefined && (await this.accept(rule, solution));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.skip({ rule, reason: error.message });
      return true;
    }
  }

  /** The study of a game that answers with the nucleoli found so far. */
  private informed(study: Study, rule: RuleName): Study {
    if (!AFTER_NUCLEOLUS.includes(rule)) return study;
    const { game } = study;
    const known = (name: RuleName) =>
      this.results.has(name) ? this.found.get(name)?.allocation : undefined;
    const nucleolus: Game['nucleolus'] = async (capped, ...rest) => {
      // A nucleolus in the core is the prenucleolus too.
      const same = capped || this.results.get('nucleolus')?.stable;
      return (
        known(same ? 'nucleolus' : 'prenucleolus') ?? game.nucleolus?.(capped, ...rest) ?? null
      );
    };
    return { ...study, game: Object.assign(Object.create(game) as Game, { nucleolus }) };
  }

  /** False if there was no time for the verdict. */
  private async accept(rule: RuleName, solution: Solution): Promise<boolean> {
    const result = await unlessStopped(() => judge(this.study, solution));
    if (!result) return false;
    this.results.set(rule, result);
    this.listeners.onResult?.(result);
    return true;
  }

  private skip(skipped: Skipped): void {
    this.skipped.set(skipped.rule, skipped);
    this.listeners.onSkipped?.(skipped);
  }
}

/** A fault in an attribute that one rule reads does not concern the others; one in the options does. */
function isRefusal(error: unknown): error is CostshareError {
  if (error instanceof InputError) return error.place[0] === 'players';
  return error instanceof NotApplicableError || error instanceof LimitError;
}
