/** Why each party has its share: in sentences for a few parties, in a table for many. */
import { explain, type Limit, type PlayerExplanation } from '../../analysis/explain';
import { playerSentences } from '../../analysis/explain-text';
import { openStudy } from '../../analysis/study';
import { percentOf } from '../../analysis/summary';
import { signed } from '../../game/parties';
import { toValue } from '../../solution';
import { heading, note, paragraph, type Block, type Cell } from '../model';
import type { Subject } from '../subject';
import { fractionOf } from './shares';

const MOST_IN_SENTENCES = 20;

export async function partiesSection(subject: Subject): Promise<Block[]> {
  const { game, solution } = subject;
  const isFew = game.parties.length <= MOST_IN_SENTENCES;
  const options = { ...subject.analysis(), solution: { ...solution, notes: [] }, ranges: isFew };
  const { emptyCore, players, notes } = await explain(game, options);
  const whyNoneIsStable: Block[] = emptyCore
    ? [heading('Why no split is stable'), { type: 'list', items: emptyCore.sentences }]
    : [];
  const parties = isFew ? inSentences(subject, players) : inTables(subject, players);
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

/** Many players are limited by the same groups, so each group is described once, under a number. */
function inTables(subject: Subject, players: readonly PlayerExplanation[]): Block[] {
  const { game, figure, withUnit, solution, decimals } = subject;
  const groups = new Map<string, Cell[]>();
  const numberOf = (limit: Limit | undefined) => {
    if (!limit) return null;
    const key = limit.members.join('\n');
    if (!groups.has(key)) groups.set(key, [`G${groups.size + 1}`, limit.text, figure(limit)]);
    return groups.get(key)![0];
  };
  const rows = players.map(({ player, added, limits }, k) => [
    player,
    { amount: solution.shares[k].rounded, decimals },
    added && figure(added),
    numberOf(limits.rise.at(0)),
    numberOf(limits.fall.at(0)),
  ]);
  return [
    paragraph(
      `“Adds” is what a player adds to the ${game.sense} of everyone else. “Up” and “Down” name the worst-off group that a higher and a lower share would hurt. The groups follow the table.`,
    ),
    {
      type: 'table',
      name: 'Parties',
      header: ['Player', withUnit('Share'), withUnit('Adds'), 'Up', 'Down'],
      rows,
    },
    heading('The groups that limit the shares'),
    {
      type: 'table',
      name: 'Limiting groups',
      header: ['Group', 'Members', withUnit('Margin')],
      rows: [...groups.values()],
    },
  ];
}
