/** Why each party has its share: in sentences for a few parties, in a table for many. */
import { explain, type PlayerExplanation } from '../../analysis/explain';
import { heading, note, paragraph, type Block, type Table } from '../model';
import type { Subject } from '../subject';

const MOST_IN_SENTENCES = 20;

export async function partiesSection(subject: Subject): Promise<Block[]> {
  const { game, solution } = subject;
  const isFew = game.parties.length <= MOST_IN_SENTENCES;
  const options = { ...subject.analysis(), solution: { ...solution, notes: [] }, ranges: isFew };
  const { emptyCore, players, notes } = await explain(game, options);
  const whyNoneIsStable: Block[] = emptyCore
    ? [heading('Why no split is stable'), { type: 'list', items: emptyCore.sentences }]
    : [];
  const parties = isFew
    ? players.flatMap(({ player, sentences }): Block[] => [
        heading(player),
        { type: 'list', items: sentences },
      ])
    : [
        paragraph(
          `“Adds” is what a player adds to the ${game.sense} of everyone else. The two groups are the worst off among those that a higher and a lower share would hurt.`,
        ),
        partiesTable(subject, players),
      ];
  return [...whyNoneIsStable, ...parties, ...notes.map(note)];
}

function partiesTable(subject: Subject, players: readonly PlayerExplanation[]): Table {
  const { figure, withUnit, solution, decimals } = subject;
  return {
    type: 'table',
    name: 'Parties',
    header: [
      'Player',
      withUnit('Share'),
      withUnit('Adds'),
      'A higher share would hurt',
      'Margin',
      'A lower share would hurt',
      'Margin',
    ],
    rows: players.map(({ player, added, limits }, k) => [
      player,
      { amount: solution.shares[k].rounded, decimals },
      added && figure(added),
      ...[limits.rise.at(0), limits.fall.at(0)].flatMap((limit) =>
        limit ? [limit.text, figure(limit)] : ['', null],
      ),
    ]),
  };
}
