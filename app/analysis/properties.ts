/** What sort of game this is: convex, subadditive, monotone, with an empty core. Plain JSON. */
import { LimitError, StoppedError } from '../errors';
import type { Game } from '../game/game';
import type { Group } from '../game/group';
import { memberNames, signed, toPartyShares } from '../game/parties';
import { Run, type RunOptions } from '../run';
import { toValue, type Share, type Value } from '../solution';
import { decimalsFor, figure } from '../text/amounts';
import { groupNamer } from '../text/groups';
import { decideCore, type CoreFinding } from './properties/core';
import { decideShape } from './properties/shape';
import { groupsInvolved, type GroupPair, type Shape } from './properties/violation';

/** A group with its own cost or gain. */
export interface WitnessGroup extends Value {
  members: string[];
  /** For an empty core: a fraction. Every player's groups have the same total weight. */
  weight?: string;
}

export interface Property {
  /** The property's name for this game: with gains, subadditive reads superadditive. */
  label: string;
  answer: 'yes' | 'no' | 'undecided';
  /** One or two sentences, which spell out the witness. */
  reason: string;
  /** With every `no`, and with an empty core. */
  witness?: { groups?: WitnessGroup[]; shares?: Share[] };
}

export type Properties = Record<Shape | 'emptyCore', Property>;

type Answer = Omit<Property, 'label'>;

/** A limit on time or size makes an answer `undecided`. */
export async function properties(game: Game, options: RunOptions = {}): Promise<Properties> {
  const run = new Run(options);
  let isConvex = game.uniqueness === 'convex';
  const shape = (name: Shape, label: string) =>
    withinLimits(label, run, async () => {
      const finding = await decideShape(game, name, isConvex, run);
      return 'pair' in finding ? exception(game, name, finding.pair, run) : finding;
    });

  const convex = await shape('convex', 'Convex');
  isConvex = convex.answer === 'yes';
  return {
    convex,
    subadditive: await shape(
      'subadditive',
      game.sense === 'cost' ? 'Subadditive' : 'Superadditive',
    ),
    monotone: await shape('monotone', 'Monotone'),
    emptyCore: await withinLimits('Empty core', run, async () =>
      coreAnswer(game, await decideCore(game, isConvex, run), run),
    ),
  };
}

async function withinLimits(
  label: string,
  run: Run,
  decide: () => Promise<Answer>,
): Promise<Property> {
  run.progress(`Deciding: ${label.toLowerCase()}`);
  try {
    return { label, ...(await decide()) };
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof StoppedError)) throw error;
    return { label, answer: 'undecided', reason: error.message };
  }
}

const partiesOf = (game: Game) =>
  game.parties.map(({ name, count }) => ({ player: name, ...(count !== 1 && { count }) }));

function witnessGroup(game: Game, group: Group, run: Run): WitnessGroup {
  const amount = signed(game, game.cost(group, run));
  return { members: memberNames(game, group), ...toValue(amount, !game.costError) };
}

function exception(game: Game, shape: Shape, pair: GroupPair, run: Run): Answer {
  const groups = groupsInvolved(shape, pair).map((group) => witnessGroup(game, group, run));
  const nameOf = groupNamer(partiesOf(game));
  const decimals = decimalsFor(groups);
  const [first, second, joined, shared] = groups.map(
    (group) =>
      `${figure(group, { decimals })} for ${group.members.length > 0 ? nameOf(group.members) : 'nobody'}`,
  );
  const worse = game.sense === 'cost' ? 'more' : 'less';
  const reasons = {
    monotone: `The ${game.sense} falls as a group grows: from ${first} to ${second}.`,
    subadditive: `Two groups do better apart: the ${game.sense} is ${first}, and ${second}, but ${joined}.`,
    convex: `The ${game.sense} is ${first}, and ${second}. Their union and their common part come to ${worse}: ${joined}, and ${shared}.`,
  };
  return { answer: 'no', reason: reasons[shape], witness: { groups } };
}

function coreAnswer(game: Game, finding: CoreFinding, run: Run): Answer {
  if ('objectors' in finding) {
    const groups = finding.objectors.map(({ group, weight }) => ({
      ...witnessGroup(game, group, run),
      weight: weight.toString(),
    }));
    const nameOf = groupNamer(partiesOf(game));
    const named =
      groups.length <= 4 ? `: ${groups.map(({ members }) => nameOf(members)).join('; ')}` : '';
    const reason = `Whatever the split, one of ${groups.length} groups would do better alone, by ${figure(finding.margin.neg())} or more${named}.`;
    return { answer: 'yes', reason, witness: { groups } };
  }
  if (!finding.exact && !game.uniqueness) {
    return {
      answer: 'undecided',
      reason: 'A search in floating point found a stable split, which proves nothing.',
    };
  }
  const parties = partiesOf(game);
  const shares = toPartyShares(game, finding.shares).map((share, i) => ({
    ...parties[i],
    ...toValue(share, finding.exact && !game.costError),
  }));
  return {
    answer: 'no',
    reason: 'There is a split that no group would leave.',
    witness: { shares },
  };
}
