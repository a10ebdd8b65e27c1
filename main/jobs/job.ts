/** A job is a function that runs in a worker, with a schema for what the window may send it. */
import * as v from 'valibot';
import type { GameFile } from '../../app/game/file';
import type { Game } from '../../app/game/game';
import type { Run, RunOptions } from '../../app/run';

export interface JobContext {
  /** Carries the stop flag and the listeners for progress and steps. */
  options: RunOptions;
  /** A run with those options. */
  run: Run;
}

export interface GameContext extends JobContext {
  file: GameFile;
  /** Built on first use, which throws if the file is not valid. */
  readonly game: Game;
}

export interface Job<Input, Result> {
  (input: unknown, context: GameContext): Promise<Result>;
  /** Never set: it tells the window's type checker what to send. */
  input?: Input;
}

type Schema<Entries extends v.ObjectEntries> = v.ObjectSchema<Entries, undefined>;
type Work<Entries extends v.ObjectEntries, Context, Result> = (
  input: v.InferOutput<Schema<Entries>>,
  context: Context,
) => Result | Promise<Result>;

function checked<Entries extends v.ObjectEntries, Result>(
  entries: Entries,
  work: Work<Entries, GameContext, Result>,
) {
  const schema = v.object(entries);
  return async (input: unknown, context: GameContext) => work(v.parse(schema, input), context);
}

/** A job on the game that comes as its input's `file`. */
export const gameJob = <Entries extends v.ObjectEntries, Result>(
  entries: Entries,
  work: Work<Entries, GameContext, Result>,
): Job<v.InferInput<Schema<Entries>> & { file: GameFile }, Result> => checked(entries, work);

/** A job that needs no game. */
export const job = <Entries extends v.ObjectEntries, Result>(
  entries: Entries,
  work: Work<Entries, JobContext, Result>,
): Job<v.InferInput<Schema<Entries>>, Result> => checked(entries, work);
