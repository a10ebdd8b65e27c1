/** Changed copies of a game file, and their shares. The file that is given is never changed. */
import { allocate, ruleContext } from '../../allocate';
import { InputError, NotApplicableError, quote, StoppedError, type Place } from '../../errors';
import type { Allocation } from '../../game/allocation';
import { playerReader } from '../../game/fields';
import type { GameFile } from '../../game/file';
import type { Game, Input } from '../../game/game';
import { toPartyShares } from '../../game/parties';
import { buildGame, kindOf } from '../../kinds/index';
import { formatAmount, parseAmount, type Amount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';
import type { RuleName } from '../../rules/catalogue';
import type { RuleContext } from '../../rules/rule';
import type { Run } from '../../run';
import { listText } from '../../text/lists';
import type { AnalysisOptions } from '../study';

export interface WhatIfOptions extends Omit<AnalysisOptions, 'file'> {
  /** The nucleolus by default. */
  rule?: RuleName;
}

type Node = Record<string | number, unknown>;

const HUNDRED = Fraction.of(100);

/** The amounts of a valid file that a what-if can move. */
export function listInputs(file: GameFile): Input[] {
  return kindOf(file).inputs(file);
}

/** The inputs with these labels; all without any. */
export function pickInputs(file: GameFile, labels?: readonly string[]): Input[] {
  const inputs = listInputs(file);
  if (!labels) return inputs;
  const byLabel = new Map(inputs.map((input) => [input.label, input]));
  return [...new Set(labels)].map((label) => {
    const input = byLabel.get(label);
    if (input) return input;
    const known = listText(
      inputs.map((each) => quote(each.label)),
      6,
    );
    throw new InputError(`${quote(label)} is not an input of this game; it has ${known}`, [
      'input',
    ]);
  });
}

export function amountAt(file: GameFile, place: Place): Fraction {
  return parseAmount(
    place.reduce<unknown>((node, key) => (node as Node)[key], file),
    place,
  );
}

/** A copy in which each of these amounts has changed by a part of itself. It shares all else. */
export function withMoves(
  file: GameFile,
  moves: readonly { place: Place; part: Fraction }[],
): GameFile {
  const changed = { ...file };
  const copies = new Set<unknown>();
  for (const { place, part } of moves) {
    let node: Node = changed;
    for (const key of place.slice(0, -1)) {
      const child = node[key] as Node;
      if (!copies.has(child))
        copies.add((node[key] = Array.isArray(child) ? [...child] : { ...child }));
      node = node[key] as Node;
    }
    node[place.at(-1)!] = formatAmount(amountAt(file, place).mul(Fraction.ONE.add(part)));
  }
  return changed;
}

/** The file with one input moved by so many per cent, up or down. */
export function moveInput(file: GameFile, label: string, percent: Amount): GameFile {
  const [{ place }] = pickInputs(file, [label]);
  return withMoves(file, [{ place, part: parseAmount(percent, ['percent']).div(HUNDRED) }]);
}

export function withoutPlayer(file: GameFile, player: string): GameFile {
  const { parties } = buildGame(file);
  playerReader(parties)(player, ['without']);
  if (parties.length === 1)
    throw new InputError(`${quote(player)} is the only player`, ['without']);
  return kindOf(file).without(file, player);
}

/** A percentage by which inputs move both ways, as a part of 1. */
export function readSwing(percent: Amount = 10): { percent: number; part: Fraction } {
  const amount = parseAmount(percent, ['percent']);
  if (amount.sign <= 0 || amount.gt(HUNDRED))
    throw new InputError('must be above 0 and at most 100', ['percent']);
  return { percent: amount.toNumber(), part: amount.div(HUNDRED) };
}

export interface Outcome {
  context: RuleContext;
  allocation: Allocation;
  /** By party, in the user's sign. */
  shares: Fraction[];
}

/** The rule's split of a game. Half a solve says nothing about a change, so a stop is an error. */
export async function outcomeOf(game: Game, options: WhatIfOptions, run: Run): Promise<Outcome> {
  run.check();
  const context = ruleContext(
    game,
    options,
    run.part({ onProgress: undefined, onStep: undefined }),
  );
  const allocation = await allocate(options.rule ?? 'nucleolus', context);
  if (allocation.status === 'stopped') throw new StoppedError();
  return { context, allocation, shares: toPartyShares(game, allocation.shares) };
}

/** The same for a changed file; or why the change left the game invalid, or the rule without an answer. */
export async function outcomeOfChange(
  file: GameFile,
  options: WhatIfOptions,
  run: Run,
): Promise<Outcome | string> {
  try {
    return await outcomeOf(buildGame(file), options, run);
  } catch (error) {
    if (error instanceof InputError || error instanceof NotApplicableError) return error.message;
    throw error;
  }
}
