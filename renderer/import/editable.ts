/**
 * Whether the editors can show a file that the engine refuses. They can mark and mend any amount or
 * name, but they rely on each list being a list of the right things.
 */
import * as v from 'valibot';
import { ORDERS, ROUTINGS, SENSES, type GameFile } from '../../app/game/file';
import { LIMITS } from '../../app/limits';

const names = v.array(v.string());
const named = v.array(v.object({ name: v.string() }));
const players = v.array(v.union([v.string(), v.object({ name: v.string() })]));
const links = v.array(v.object({ from: v.string(), to: v.string() }));
const curve = v.union([v.array(v.array(v.unknown())), v.object({ exponent: v.unknown() })]);
const sense = v.picklist(SENSES);

const orderedTable = v.pipe(
  v.object({ sense, players, order: v.picklist(ORDERS), values: v.array(v.unknown()) }),
  v.check(({ players: { length }, values }) => {
    return length <= LIMITS.tablePlayers && [0, 1].includes(2 ** length - values.length);
  }),
);
const listedTable = v.object({
  sense,
  players,
  coalitions: v.array(v.object({ members: names })),
  values: v.optional(v.never()),
});

const SHAPES: Record<GameFile['kind'], v.GenericSchema> = {
  table: v.union([orderedTable, listedTable]),
  network: v.object({
    source: v.string(),
    routing: v.picklist(ROUTINGS),
    players: v.optional(players),
    edges: links,
  }),
  facilities: v.object({
    players: named,
    facilities: v.array(v.object({ name: v.string(), users: v.optional(names), curve })),
  }),
  airport: v.object({ players: named }),
  bankruptcy: v.object({ players: named }),
  voting: v.object({ players: named }),
  assignment: v.object({ players: named, pairs: links }),
  matching: v.object({ players, pairs: links }),
};

export const isEditable = (file: GameFile): boolean =>
  Object.hasOwn(SHAPES, file.kind) && v.is(SHAPES[file.kind], file);
