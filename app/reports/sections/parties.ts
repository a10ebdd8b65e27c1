/** Why each party has its share: in sentences for a few parties, in a table for many. */
import { explain, type PlayerExplanation } from '../../analysis/explain';
import { playerSentences } from '../../analysis/explain-text';
import { openStudy } from '../../analysis/study';
import { percentOf } from '../../analysis/summary';
import { signed } from '../../game/parties';
import { toValue } from '../../solution';
import { heading, note, paragraph, type Block } from '../model';
import type { Subject } from '../subject';
import { fractionOf } from './shares';

const MOST_IN_SENTENCES = 20;

export async function partiesSection(subject: Subject): Promise<Block[]> {
  const { game, solution } = subject;
  const isFew = game.parties.length <= MOST_IN_SENTENCES;
  const options = {
    ...subject.analysis(),
    solution: { ...solution, notes: [] },
    ranges: isFew,
    trades: true,
  };
  const { emptyCore, players, notes } = await explain(game, options);
  const whyNoneIsStable: Block[] = emptyCore
    ? [heading('Why no split is stable'), { type: 'list', items: emptyCore.sentences }]
    : [];
  const parties = isFew ? inSentences(subject, players) : inTable(subject, players);
  return [...whyNoneIsStable, ...notes.map(note), ...parties];
}

/** The first sentence gives the share as it was rounded, so that it agrees with the tables. */
function inSentences(subject: Subject, players: readonly PlayerExplanation[]): Block[] {
  const { game, solution, figure } = subject;
  const study = openStudy(game, subject.analysis());
  return players.flatMap((facts, k): Block[] => {
    const [alone, share] = [figure(facts.alone).amount, solution.shares[k].rounded].map(fractionOf);
    const saving = signed(game, alone.sub(share));
    const [first] = playerSentences(study, {
      ...facts,
      share: toValue(share, true),
      saving: toValue(saving, true),
      percent: percentOf(saving, alone),
    });
    return [heading(facts.player), { type: 'list', items: [first, ...facts.sentences.slice(1)] }];
  });
}

/** Each party's question is why it does not fare better, so its row names who stands in the way. */
function inTable(subject: Subject, players: readonly PlayerExplanation[]): Block[] {
  const { game, figure, withUnit, solution, decimals } = subject;
  const isCost = game.sense === 'cost';
  const rows = players.map(({ player, added, limits }, k) => {
    const limit = (isCost ? limits.fall : limits.rise).at(-1);
    const share = { amount: solution.shares[k].rounded, decimals };
    const obstacle = limit
      ? [limit.partner ?? null, limit.text, figure(limit)]
      : [null, null, null];
    return [player, share, added && figure(added), ...obstacle];
  });
  const [better, worse] = isCost ? ['paid less', 'paid more'] : ['got more', 'got less'];
  return [
    paragraph(
      `“Adds” is what a player adds to the ${game.sense} of everyone else. The group is the worst-off one that would be hurt if the player ${better} and its close partner, or else all others, ${worse}. The margin is what that group wins by staying.`,
    ),
    {
      type: 'table',
      name: 'Parties',
      header: [
        'Player',
        withUnit('Share'),
        withUnit('Adds'),
        'Partner',
        'Group',
        withUnit('Margin'),
      ],
      rows,
    },
  ];
}
