/** The groups with the smallest margins, and the surpluses between players. */
import { check } from '../../analysis/check';
import { heatMap } from '../../charts/heat-map';
import { chart, note, paragraph, type Block } from '../model';
import type { Subject } from '../subject';

const GROUPS = 12;
const MOST_IN_HEAT_MAP = 600;

export async function surplusesSection(subject: Subject): Promise<Block[]> {
  const { game, solution, figure, withUnit } = subject;
  if (game.size === 1) return [];
  const {
    margins,
    marginsComplete,
    surpluses,
    surplusPlayers: players,
  } = await check(game, solution, {
    ...subject.analysis(),
    groups: GROUPS,
    surpluses: game.size <= MOST_IN_HEAT_MAP,
    sets: false,
  });
  if (margins.length === 0) return [note('The margins could not be found in time.')];
  const which = marginsComplete ? 'the closest' : 'among the closest';
  return [
    paragraph(`These groups are ${which} to leaving. A margin is what a group wins by staying.`),
    {
      type: 'table',
      name: 'Margins',
      header: ['Group', ...['Alone', 'Its shares', 'Margin'].map(withUnit)],
      rows: margins.map((group) => [group.text, ...[group.alone, group.share, group].map(figure)]),
    },
    surpluses && players
      ? chart((options) => heatMap({ players, surpluses }, options))
      : note(
          `The chart of surpluses between players is left out: ${game.size > MOST_IN_HEAT_MAP ? 'there are too many players' : 'the time ran out'}.`,
        ),
  ];
}
