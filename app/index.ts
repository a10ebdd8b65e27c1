/** The library entry, `costshare`. Whatever is exported here keeps working in every later release. */

export type { GameFile, Order, Routing, Sense } from './game/file';
export type { Game } from './game/game';
export { buildGame } from './kinds/index';
export { defineGame, type GameDefinition } from './kinds/custom/define';

export { formatGameJson, parseGameJson } from './formats/game-json';
export { ImportQuestion, importGame, type ImportOptions } from './formats/import';
export { exportGame } from './formats/export';

export { solve, type SolveOptions } from './solve';
export type { Share, Solution, Value } from './solution';
export { METHODS, RULES, type Method, type RuleName } from './rules/catalogue';
export type { Progress, RunOptions, TraceStep } from './run';

export type { ProofFile } from './proof/file';
export { prove } from './proof/prove';
export { verify, type Verdict } from './proof/verify';

export { check, type Check, type CheckOptions } from './analysis/check';
export { compare, type CompareOptions, type Comparison } from './analysis/compare';
export { explain, type ExplainOptions, type Explanation } from './analysis/explain';
export { properties, type Properties } from './analysis/properties';
export { roundSolution } from './analysis/rounding';
export * from './analysis/what-if';

export { parseAmount, type Amount } from './numbers/amount';
export { Fraction } from './numbers/fraction';

export { CostshareError, InputError, LimitError, NotApplicableError, StoppedError } from './errors';
export { LIMITS } from './limits';
