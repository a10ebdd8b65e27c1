/** How stable a split is, who objects most, and which of the usual sets it lies in. */
import { InputError, LimitError } from '../errors';
import type { Game } from '../game/game';
import { playerNames } from '../game/parties';
import { unlessStopped } from '../run';
import { probeAt } from '../search/questions';
import type { GroupMargin } from '../search/search';
import { toValue, type Value } from '../solution';
import { counted } from '../text/amounts';
import { listText } from '../text/lists';
import { smallestMargins } from './margins';
import { inKernels, inLeastCore, type SurplusMatrix } from './sets';
import { readSplit, type Shares, type Split } from './split';
import {
  openStudy,
  toStanding,
  unlessLimited,
  type AnalysisOptions,
  type NamedGroup,
  type Standing,
  type Study,
} from './study';
import { toSummary, withWorst, wouldLeave, type Summary } from './summary';

export { summarise, type PlayerSaving, type Summary } from './summary';
export type { AnalysisOptions, NamedGroup, Split, Standing };

export interface CheckOptions extends AnalysisOptions {
  /** How many of the smallest margins to list; 20 by default. */
  groups?: number;
  /** Whether to give the surplus matrix; by default, up to 200 players. */
  surpluses?: boolean;
  /** Whether to give the group behind each surplus too. */
  surplusGroups?: boolean;
  /** With false, `sets` only says what needs no further work. */
  sets?: boolean;
}

export interface Check extends Summary {
  /** The groups with the smallest margins, the worst first. */
  margins: Standing[];
  /** Whether no group that is left out has a smaller margin than the last of `margins`. */
  marginsComplete: boolean;
  /** Those of `margins` that would leave; `gain` is what they would win by it. */
  objectors: (Standing & { gain: Value })[];
  /** Whether the split lies in each set; null where that was not decided. */
  sets: Record<'core' | 'leastCore' | 'prekernel' | 'kernel', boolean | null>;
  leastCoreMargin?: Value;
  /** At `[i][j]`, the smallest margin of a group that holds i and not j. */
  surpluses?: (number | null)[][];
  /** The names of the rows and columns of `surpluses`. */
  surplusPlayers?: string[];
  /** `groups[cells[i][j]]` is the group behind `surpluses[i][j]`. */
  surplusGroups?: { groups: NamedGroup[]; cells: (number | null)[][] };
  /** The findings in order, the verdict first. */
  sentences: string[];
}

const USUAL_MATRIX = 200;
const LARGEST_MATRIX = 4000;
/** Without a time limit, the seconds after which a set is left undecided. */
const SET_SECONDS = 10;

const SET_NAMES = {
  core: 'core',
  leastCore: 'least core',
  prekernel: 'prekernel',
  kernel: 'kernel',
};

export async function check(game: Game, split: Split, options: CheckOptions = {}): Promise<Check> {
  const { groups: limit = 20, surpluses: wantsMatrix = game.size <= USUAL_MATRIX } = options;
  if (!Number.isInteger(limit) || limit < 1) {
    throw new InputError('must be a whole number of at least 1', ['groups']);
  }
  if (wantsMatrix && game.size > LARGEST_MATRIX) {
    throw new LimitError(
      `Surpluses are listed for up to ${LARGEST_MATRIX} players; the game has ${game.size}.`,
    );
  }
  const study = openStudy(game, options);
  let given: Shares = { ...readSplit(study, split), worst: undefined };
  let matrix: SurplusMatrix | undefined = game.size === 1 ? [[null]] : undefined;
  let margins = { groups: [] as GroupMargin[], complete: game.size === 1 };
  const finished = await unlessStopped(async () => {
    given = await withWorst(study, given);
    if (!given.worst) return true;
    margins.groups = [given.worst];
    margins = await smallestMargins(study, given, limit, margins.groups);
    if (wantsMatrix)
      matrix = probeAt(game, await study.search(), given.shares, study.run).surpluses();
    return true;
  });

  const summary = toSummary(study, given);
  const exact = given.status === 'proved';
  const standings = margins.groups.map((found) => toStanding(study, found, given.shares, exact));
  const found: Omit<Check, 'sentences'> = {
    ...summary,
    ...(!finished && { status: 'stopped' }),
    margins: standings,
    marginsComplete: margins.complete,
    objectors: margins.groups.flatMap((each, k) =>
      wouldLeave(given, each) ? { ...standings[k], gain: toValue(each.margin.neg(), exact) } : [],
    ),
    ...(await findSets(study, given, summary.stable, options.sets !== false, matrix)),
    ...(matrix && wantsMatrix && surplusFields(study, matrix, options.surplusGroups)),
  };
  return { ...found, sentences: sentencesOn(study, found) };
}

async function findSets(
  study: Study,
  split: Shares,
  core: boolean | null,
  wanted: boolean,
  matrix?: SurplusMatrix,
): Promise<Pick<Check, 'sets' | 'leastCoreMargin'>> {
  const all = (answer: boolean | null) => ({
    core,
    leastCore: answer,
    prekernel: answer,
    kernel: answer,
  });
  if (split.excess.sign !== 0 || study.game.size === 1) return { sets: all(core) };
  if (!split.worst) return { sets: all(null) };

  const attempt = async <T extends object>(work: (part: Study) => Promise<T>) => {
    const seconds = study.options.timeLimit ?? SET_SECONDS;
    const found = await study.within(seconds, (part) => unlessLimited(() => work(part)));
    return typeof found === 'string' ? undefined : found;
  };
  const kernels =
    wanted || matrix ? await attempt((part) => inKernels(part, split, matrix)) : undefined;
  const least = wanted ? await attempt((part) => inLeastCore(part, split)) : undefined;
  const exact = !study.game.costError && (await study.search()).exact;
  return {
    sets: { ...all(null), leastCore: least?.inside ?? null, ...kernels },
    ...(least?.margin && { leastCoreMargin: toValue(least.margin, exact) }),
  };
}

function surplusFields(
  study: Study,
  matrix: SurplusMatrix,
  withGroups = false,
): Pick<Check, 'surpluses' | 'surplusPlayers' | 'surplusGroups'> {
  const groups: NamedGroup[] = [];
  const indices = new Map<string, number>();
  const indexOf = ({ group }: GroupMargin) => {
    const key = group.join();
    if (!indices.has(key)) indices.set(key, groups.push(study.name(group)) - 1);
    return indices.get(key)!;
  };
  const cells = <T>(read: (found: GroupMargin) => T) =>
    matrix.map((row) => row.map((found) => found && read(found)));
  return {
    surpluses: cells(({ margin }) => margin.toNumber()),
    surplusPlayers: [...playerNames(study.game)],
    ...(withGroups && { surplusGroups: { groups, cells: cells(indexOf) } }),
  };
}

function sentencesOn({ game, amount }: Study, found: Omit<Check, 'sentences'>): string[] {
  const { verdict, worseThanAlone, objectors, margins, marginsComplete, sets, leastCoreMargin } =
    found;
  const sentences = [verdict];
  if (objectors.length > 0) {
    const sawAll = objectors.length < margins.length || margins.length === 2 ** game.size - 2;
    const count = `${marginsComplete && sawAll ? '' : 'At least '}${counted(objectors.length, 'group')}`;
    sentences.push(`${count} would leave, and gain up to ${amount(objectors[0].gain)} by it.`);
  }
  if (worseThanAlone.length > 0) {
    const verb = game.sense === 'cost' ? 'pay more' : 'get less';
    sentences.push(`${listText(worseThanAlone, 8)} would ${verb} than alone.`);
  }

  const named = (answer: boolean | null) =>
    (Object.keys(SET_NAMES) as (keyof typeof SET_NAMES)[])
      .filter((set) => sets[set] === answer)
      .map((set) => `the ${SET_NAMES[set]}`);
  const places = [
    ['in', named(true)],
    ['outside', named(false)],
  ] as const;
  const clauses = places.flatMap(([side, names]) =>
    names.length > 0 ? `${side} ${listText(names)}` : [],
  );
  if (clauses.length > 0) sentences.push(`The split lies ${clauses.join(', but ')}.`);
  if (named(null).length > 0) sentences.push(`Left undecided: ${listText(named(null))}.`);
  if (leastCoreMargin && !sets.leastCore) {
    const consequence = leastCoreMargin.value < 0 ? ', so no split is stable' : '';
    sentences.push(
      `The best split has a smallest margin of ${amount(leastCoreMargin)}${consequence}.`,
    );
  }
  return sentences;
}
