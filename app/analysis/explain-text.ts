/** The sentences of an explanation. */
import type { Sense } from '../game/file';
import { Fraction } from '../numbers/fraction';
import { fromValue, type Value } from '../solution';
import { figure, percentText } from '../text/amounts';
import type { EmptyCore, PlayerExplanation } from './explain';
import type { Standing, Study } from './study';

export type Facts = Omit<PlayerExplanation, 'sentences'>;

const WORDS: Record<Sense, { pay: string; amount: string }> = {
  cost: { pay: 'pay', amount: 'cost' },
  gain: { pay: 'get', amount: 'gain' },
};

/** Longer lists of groups are left to the table. */
const MOST_GROUPS = 12;

const size = (amount: Value): Fraction => fromValue(amount).abs();

export function playerSentences(study: Study, facts: Facts): string[] {
  const { rise, fall } = facts.limits;
  return [
    savingSentence(study, facts),
    ...addedSentence(study, facts),
    ...negativeSentence(study, facts),
    ...rangeSentence(study, facts),
    ...[rise[0], fall[0], rise[1], fall[1]].flatMap((limit) => limit?.sentence ?? []),
  ];
}

function savingSentence({ game, amount, options }: Study, facts: Facts): string {
  const { player, count, share, alone, saving, percent } = facts;
  const { pay } = WORDS[game.sense];
  const who = count ? `Each of the ${figure(count, options)} ${player}` : player;
  const start = `${who} ${pay}s ${amount(share)}`;
  if (saving.value === 0) return `${start}, just what it would ${pay} alone.`;
  const part = percent === null ? '' : ` (${percentText(Math.abs(percent), options)})`;
  const side = saving.value > 0 ? 'better' : 'worse';
  return `${start}. Alone it would ${pay} ${amount(alone)}, so it is ${amount(size(saving))}${part} ${side} off.`;
}

function addedSentence({ game, amount }: Study, { added }: Facts): string[] {
  if (!added || game.size === 1) return [];
  const whose = `the ${WORDS[game.sense].amount} of everyone else`;
  if (added.value < 0) return [`It lowers ${whose} by ${amount(size(added))}.`];
  return [`It adds ${added.value === 0 ? 'nothing' : amount(added)} to ${whose}.`];
}

function negativeSentence(
  { game, amount }: Study,
  { player, share, alone, added }: Facts,
): string[] {
  if (share.value >= 0) return [];
  const isCost = game.sense === 'cost';
  const start = `The share is negative: ${player} ${isCost ? 'is paid' : 'pays'} ${amount(size(share))} to take part`;
  if (added && added.value < 0) {
    const effect = isCost
      ? 'the others pay less with it than without it, and it keeps a part of that saving'
      : 'the others gain less with it than without it';
    return [`${start}, because ${effect}.`];
  }
  if (alone.value < 0) return [`${start}, as it would ${isCost ? 'earn' : 'lose'} on its own too.`];
  return [
    isCost
      ? `${start}. No stable split does that, since the others would drop it; the rule does so to favour the groups that it belongs to.`
      : `${start}. No stable split does that, since it would leave; the rule does so to favour the groups that do without it.`,
  ];
}

function rangeSentence({ amount }: Study, { range, share }: Facts): string[] {
  if (!range) return [];
  const [low, high] = [range.low, range.high].map(fromValue);
  if (low.equals(high)) return [`In every stable split its share is ${amount(low)}.`];
  const isOutside =
    share.exact !== undefined && (fromValue(share).lt(low) || fromValue(share).gt(high));
  return [
    `In a stable split its share can be anything from ${amount(low)} to ${amount(high)}${isOutside ? ', and this share lies outside that range' : ''}.`,
  ];
}

/** Why a move of the share would hurt the group. With a rival, the move is a trade with that player. */
export function limitSentence(
  { game, amount }: Study,
  move: 'rise' | 'fall',
  group: Standing,
  rival?: string,
): string {
  const { pay } = WORDS[game.sense];
  const [own, other] = move === 'rise' ? ['higher', 'lower'] : ['lower', 'higher'];
  const start =
    rival === undefined ? `A ${own} share` : `A ${own} share, with a ${other} one for ${rival},`;
  const verb = group.members.length === 1 ? `${pay}s` : `together ${pay}`;
  return `${start} would hurt ${group.text}, who ${verb} ${amount(group.share)} against ${amount(group.alone)} alone: a margin of ${amount(group)}.`;
}

export function emptyCoreSentences(
  { game, amount }: Study,
  { groups, subsidy }: Omit<EmptyCore, 'sentences'>,
  total: Value,
): string[] {
  const isCost = game.sense === 'cost';
  const lines = groups.slice(0, MOST_GROUPS).map(({ text, alone, weight }) => {
    const times = weight.exact === '1' ? '' : ` (weight ${weight.exact ?? figure(weight)})`;
    return `Alone, ${text} would ${WORDS[game.sense].pay} ${amount(alone)}${times}.`;
  });
  if (groups.length > MOST_GROUPS)
    lines.push(`So it goes for ${figure(groups.length - MOST_GROUPS)} more groups.`);
  const bound = Fraction.sum(
    groups.map(({ alone, weight }) => fromValue(alone).mul(fromValue(weight))),
  );
  const how = groups.every(({ weight }) => weight.value === 1)
    ? 'These groups'
    : 'With these weights the groups';
  return [
    'No stable split exists: whatever the shares, one of the following groups does better alone.',
    ...lines,
    `${how} hold every player exactly once, so together the players ${isCost ? 'will pay at most' : 'must get at least'} ${amount(bound)}, but the total is ${amount(total)}.`,
    `A subsidy of ${amount(subsidy)} is the least that would make a stable split possible.`,
  ];
}
