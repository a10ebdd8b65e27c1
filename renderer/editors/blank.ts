import { GAME_FORMAT, type GameFile } from '../../app/game/file';

const NAMES = ['A', 'B', 'C'];
const players = <Attributes>(attributes: Attributes) =>
  NAMES.map((name) => ({ name, ...attributes }));

/** A game to start from: a few players where the kind has a list of them, and no amounts. */
export function blankGame(kind: GameFile['kind']): GameFile {
  const format = GAME_FORMAT;
  switch (kind) {
    case 'table':
      return {
        format,
        kind,
        sense: 'cost',
        players: NAMES,
        order: 'size-lex',
        values: Array<null>(2 ** NAMES.length - 1).fill(null),
      };
    case 'network':
      return { format, kind, source: 'Source', routing: 'shared', players: [], edges: [] };
    case 'facilities':
      return {
        format,
        kind,
        players: players({ demand: '' }),
        facilities: [{ name: 'Facility 1', curve: [['', '']] }],
      };
    case 'airport':
      return { format, kind, players: players({ cost: '' }) };
    case 'bankruptcy':
      return { format, kind, estate: '', players: players({ claim: '' }) };
    case 'voting':
      return { format, kind, quota: '', players: players({ weight: '' }) };
    case 'assignment':
    case 'matching':
      return { format, kind, players: [], pairs: [] };
  }
}
