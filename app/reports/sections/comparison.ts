/** The chosen rule beside the usual ones and any proposals. */
import { compare, judge, type ComparedSplit } from '../../analysis/compare';
import { roundShares } from '../../analysis/round-shares';
import { openStudy } from '../../analysis/study';
import { dotPlot } from '../../charts/dot-plot';
import { triangleChart } from '../../charts/triangle';
import { complement } from '../../game/group';
import { signed } from '../../game/parties';
import type { Game } from '../../game/game';
import { RULES, type RuleName } from '../../rules/catalogue';
import { chart, heading, note, paragraph, type Block, type Cell, type Table } from '../model';
import type { Subject } from '../subject';

const USUAL_RULES: readonly RuleName[] = [
  'nucleolus',
  'shapley',
  'tau',
  'aca',
  'scrb',
  'equal-profit',
  'bird',
  'folk',
  'proportional',
  'equal',
];
/** Equal profit takes an exact LP a player unless the game is convex, and more would only time out. */
const MOST_FOR_EQUAL_PROFIT = 100;
/** Up to so many players are columns, with a row for each split; more are rows. */
const FEW_PLAYERS = 7;
/** More points in a row of the chart could not be told apart. */
const MOST_DRAWN = 6;

export async function comparisonSection(subject: Subject): Promise<Block[]> {
  const { game, options, rule, solution } = subject;
  const rules = (options.rules ?? usualRules(game)).filter((other) => other !== rule);
  const found = await compare(game, { ...subject.analysis(), rules, proposals: options.proposals });
  const own = judge(openStudy(game, subject.analysis()), solution);
  const splits = [own, ...found.proposals, ...found.results].map((split) =>
    split.rule === 'proportional' && options.by ? { ...split, title: `By ${options.by}` } : split,
  );
  if (splits.length === 1) return [];
  // A usual rule that does not apply to this kind of game needs no mention.
  const missed = found.skipped.filter(({ stopped }) => stopped || options.rules);
  const sampled = splits.filter(({ status }) => status !== 'proved').map(({ title }) => title);
  return [
    paragraph(
      'A split is stable when no group would do better on its own. A group’s margin is what it wins by staying; below 0, it has a reason to leave.',
    ),
    verdictTable(subject, splits),
    ...(sampled.length > 0 ? [note(`Not exact: ${sampled.join(', ')}.`)] : []),
    ...missed.map(({ rule, reason }) => note(`${RULES[rule].title} is left out. ${reason}`)),
    ...found.proposals.flatMap(({ title, difference, verdict }) =>
      difference?.value ? note(`${title}: ${verdict}`) : [],
    ),
    ...charts(subject, splits.slice(0, MOST_DRAWN)),
    heading(subject.withUnit('Shares under each split')),
    splitsTable(subject, splits),
  ];
}

export function usualRules(game: Game): readonly RuleName[] {
  const isQuick = game.uniqueness === 'convex' || game.parties.length <= MOST_FOR_EQUAL_PROFIT;
  return USUAL_RULES.filter((rule) => isQuick || rule !== 'equal-profit');
}

function verdictTable({ figure, withUnit }: Subject, splits: readonly ComparedSplit[]): Table {
  return {
    type: 'table',
    name: 'Stability',
    header: ['Split', 'Stable', 'Worst-off group', withUnit('Its margin')],
    rows: splits.map(({ title, stable, smallestMargin }) => [
      title,
      stable === null ? 'Not known' : stable ? 'Yes' : 'No',
      smallestMargin?.text ?? '',
      smallestMargin && figure(smallestMargin),
    ]),
  };
}

function splitsTable({ game, decimals, figure }: Subject, splits: readonly ComparedSplit[]): Table {
  const names = game.parties.map(({ name }) => name);
  const titles = splits.map(({ title }) => title);
  // A proposal that misses the total is shown as it was made.
  const columns = splits.map((split): Cell[] =>
    split.difference?.value
      ? split.shares.map(figure)
      : roundShares(split, decimals).shares.map(({ rounded }) => ({ amount: rounded, decimals })),
  );
  const layout =
    names.length <= FEW_PLAYERS
      ? { header: ['Split', ...names], rows: columns.map((cells, k) => [titles[k], ...cells]) }
      : {
          header: ['Player', ...titles],
          rows: names.map((name, k) => [name, ...columns.map((cells) => cells[k])]),
        };
  return { type: 'table', name: 'Comparison', ...layout };
}

function charts({ game, summary }: Subject, compared: readonly ComparedSplit[]): Block[] {
  const players = game.parties.map(({ name }) => name);
  const splits = compared.map(({ title, shares }) => ({
    name: title,
    shares: shares.map(({ value }) => value),
  }));
  const dots = chart((options) => dotPlot({ players, splits }, options));
  if (game.size !== 3 || players.length !== 3) return [dots];
  const others = players.map((_, player) => {
    const group = complement([player], 3);
    return game.isListed?.(group) === false ? null : signed(game, game.cost(group)).toNumber();
  });
  const alone = summary.players.map((player) => player.alone.value);
  const triangle = {
    players,
    sense: game.sense,
    total: summary.total.value,
    alone,
    others,
    splits,
  };
  return [dots, chart((options) => triangleChart(triangle, options))];
}
