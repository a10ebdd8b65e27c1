import * as v from 'valibot';
import { solve as solveGame } from '../../app/solve';
import { CHOICE } from './choice';
import { gameJob } from './job';

export const solve = gameJob(
  { ...CHOICE, timeLimit: v.optional(v.number()) },
  (choice, { game, options }) => solveGame(game, { ...options, ...choice }),
);
