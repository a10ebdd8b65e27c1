/** The analyses behind the result views. Their code is loaded when a view first asks. */
import * as v from 'valibot';
import type { Split } from '../../app/analysis/check';
import type { GameFile } from '../../app/game/file';
import type { Solution } from '../../app/solution';
import { Choice, CHOICE } from './choice';
import { gameJob, type GameContext } from './job';

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

const STUDY = { ...CHOICE, locale: v.optional(v.string()) };
const SOLVED = { ...STUDY, solution: v.custom<Solution>(isObject) };
const SHARES = { ...STUDY, shares: v.array(v.number()) };
const MOVED = { ...STUDY, percent: v.string() };

const study = <Input>(input: Input, { file, options }: GameContext) => ({
  ...options,
  ...input,
  file,
});

export const shareSummary = gameJob(SOLVED, async (input, context) => {
  const { summarise } = await import('../../app/analysis/summary');
  return summarise(context.game, input.solution, study(input, context));
});

/** Seconds. The warning is a courtesy, and must not keep a worker busy. */
const ROUNDING_LIMIT = 5;

export const roundingNotes = gameJob(
  { ...SOLVED, decimals: v.number() },
  async (input, context) => {
    const { roundSolution } = await import('../../app/analysis/rounding');
    const options = { ...study(input, context), timeLimit: ROUNDING_LIMIT };
    const solution = { ...input.solution, notes: [] };
    return (await roundSolution(context.game, solution, input.decimals, options)).notes;
  },
);

export const explanation = gameJob(
  { ...SOLVED, player: v.string(), ranges: v.boolean() },
  async (input, context) => {
    const { explain } = await import('../../app/analysis/explain');
    return explain(context.game, { ...study(input, context), players: [input.player] });
  },
);

export const gameProperties = gameJob({}, async (_, { game, options }) => {
  const { properties } = await import('../../app/analysis/properties');
  return properties(game, options);
});

/** One rule or proposal with its verdict, or the reason why there is none. */
export const comparedSplit = gameJob(
  { ...STUDY, split: v.union([v.array(v.string()), Choice]), known: v.optional(SOLVED.solution) },
  async ({ split, known, ...input }, context) => {
    const { compare, judge } = await import('../../app/analysis/compare');
    const { openStudy } = await import('../../app/analysis/study');
    if (known) return judge(openStudy(context.game, study(input, context)), known);
    const wanted = Array.isArray(split)
      ? { rules: [], proposals: [{ name: 'Proposal', shares: split }] }
      : { rules: [split.rule], by: split.by, on: split.on };
    const found = await compare(context.game, { ...study(input, context), ...wanted });
    return found.proposals.at(0) ?? found.results.at(0) ?? found.skipped[0];
  },
);

export const worstGroups = gameJob(
  { ...STUDY, split: v.custom<Split>(isObject), groups: v.number() },
  async (input, context) => {
    const { check } = await import('../../app/analysis/check');
    const options = { ...study(input, context), surpluses: false, sets: false };
    return check(context.game, input.split, options);
  },
);

export const surplusMap = gameJob(SHARES, async (input, context) => {
  const { surplusMap } = await import('../../app/charts/readings');
  return surplusMap(context.game, input.shares, study(input, context));
});

export const surplusGroup = gameJob(
  { ...SHARES, inside: v.number(), outside: v.number() },
  async (input, context) => {
    const { surplusGroup } = await import('../../app/charts/readings');
    return surplusGroup(context.game, input, study(input, context));
  },
);

export const threePlayers = gameJob({}, async (_, { game }) => {
  const { threePlayers } = await import('../../app/charts/readings');
  return threePlayers(game);
});

export const swings = gameJob(MOVED, async (input, context) => {
  const { sensitivity } = await import('../../app/analysis/what-if');
  const { file, ...options } = study(input, context);
  return sensitivity(file, options);
});

export const spreads = gameJob(MOVED, async (input, context) => {
  const { uncertainty } = await import('../../app/analysis/what-if');
  const { file, ...options } = study(input, context);
  return uncertainty(file, options);
});

export const gameWithout = gameJob({ player: v.string() }, async ({ player }, { file }) => {
  const { withoutPlayer } = await import('../../app/analysis/what-if');
  return { file: withoutPlayer(file, player) };
});

export const leaving = gameJob(
  { ...STUDY, player: v.string() },
  async ({ player, ...input }, context) => {
    const { compareScenarios, withoutPlayer } = await import('../../app/analysis/what-if');
    const { file, ...options } = study(input, context);
    return compareScenarios(file, withoutPlayer(file, player), options);
  },
);

/** From the other scenario to this one. */
export const twoScenarios = gameJob(
  { ...STUDY, otherFile: v.custom<GameFile>(isObject) },
  async ({ otherFile, ...input }, context) => {
    const { compareScenarios } = await import('../../app/analysis/what-if');
    const { file, ...options } = study(input, context);
    return compareScenarios(otherFile, file, options);
  },
);
