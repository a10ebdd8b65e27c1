/** What the heat map and the triangle read from a game. A party's first player stands for it. */
import { openStudy, toStanding, type AnalysisOptions, type Standing } from '../analysis/study';
import { LimitError } from '../errors';
import type { Game } from '../game/game';
import { firstPlayers, signed, toPlayerShares } from '../game/parties';
import { Fraction, toFloats } from '../numbers/fraction';
import { probeAt, roughSurpluses } from '../search/questions';
import { figure } from '../text/amounts';
import { surplusGrid, type SurplusGrid } from './surplus-grid';
import type { ThreePlayerGame } from './three-players';

/** Every surplus is held at once: 200 MB at this size. */
const MOST_PLAYERS = 5000;

/** Relative to the sum of the shares: a difference this small between surpluses is rounding. */
const ROUNDING = 1e-13;

const exactShares = (game: Game, shares: readonly number[]) =>
  toPlayerShares(game, shares.map(Fraction.fromFloat));

/** The surpluses at shares in floating point, such as those of a step of a run. */
export async function surplusMap(
  game: Game,
  partyShares: readonly number[],
  options: AnalysisOptions = {},
): Promise<SurplusGrid> {
  const players = game.parties.map(({ name }) => name);
  if (players.length > MOST_PLAYERS) {
    throw new LimitError(`The heat map is drawn for up to ${figure(MOST_PLAYERS)} players.`);
  }
  const { run, search } = openStudy(game, options);
  const shares = exactShares(game, partyShares);
  const floats = toFloats(shares);
  const noise = ROUNDING * floats.reduce((sum, share) => sum + Math.abs(share), 0);
  const step = 10 ** Math.ceil(Math.log10(2 * noise));
  // Or else rounding would show as an objection, or tint equal surpluses differently.
  const clean = (surplus: number) => (step ? Math.round(surplus / step) * step || 0 : surplus);
  if (players.length === game.size) {
    const surpluses = roughSurpluses(game, await search(), floats, run);
    return surplusGrid(players, (i, j) => clean(surpluses[i * game.size + j]));
  }
  const [probe, first] = [probeAt(game, await search(), shares, run), firstPlayers(game)];
  return surplusGrid(players, (i, j) => clean(probe.surplus(first[i], first[j]).margin.toNumber()));
}

/** The group behind one cell. */
export async function surplusGroup(
  game: Game,
  at: { shares: readonly number[]; inside: number; outside: number },
  options: AnalysisOptions = {},
): Promise<Standing> {
  const study = openStudy(game, options);
  const [shares, first] = [exactShares(game, at.shares), firstPlayers(game)];
  const probe = probeAt(game, await study.search(), shares, study.run);
  return toStanding(study, probe.surplus(first[at.inside], first[at.outside]), shares, false);
}

/** Null for any other number of players. */
export function threePlayers(game: Game): (ThreePlayerGame & { players: string[] }) | null {
  if (game.size !== 3 || game.parties.length !== 3) return null;
  const everyone = [0, 1, 2];
  const amount = (group: number[]) => signed(game, game.cost(group)).toNumber();
  const pairs = everyone.map((i) => everyone.filter((other) => other !== i));
  return {
    players: game.parties.map(({ name }) => name),
    sense: game.sense,
    total: amount(everyone),
    alone: everyone.map((i) => amount([i])),
    others: pairs.map((pair) => ((game.isListed?.(pair) ?? true) ? amount(pair) : null)),
  };
}
