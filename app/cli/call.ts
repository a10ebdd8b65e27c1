/** One call of a command: its operands and flags, and its way to read games and to answer. */
import { InputError, quote } from '../errors';
import type { Method, RuleName } from '../rules/catalogue';
import type { RuleOptions } from '../rules/rule';
import type { RunOptions } from '../run';
import type { SearchMode } from '../search/search';
import type { Flags, Parsed } from './flags';
import type { Io } from './io';
import { ProgressLine } from './progress-line';
import { printable } from './table';

export const EXIT = { done: 0, failed: 1, badInput: 2, limit: 3, fault: 70 } as const;

export interface Command {
  /** Their names for the help, such as `FILE`. Those in brackets may be left out. */
  operands: readonly string[];
  /** Its own flags. Those for every command and for imports are added. */
  flags: Flags;
  /** Returns the exit code. */
  run(call: Call): Promise<number>;
}

export class Call {
  readonly operands: readonly string[];
  private readonly given: Parsed['given'];
  private readonly began = performance.now();
  private readonly progress: ProgressLine;

  constructor(
    parsed: Parsed,
    readonly io: Io,
  ) {
    this.operands = parsed.operands;
    this.given = parsed.given;
    this.progress = new ProgressLine(io);
  }

  has(flag: string): boolean {
    return this.given.has(flag);
  }

  /** The flag's value. One with `choices` has been checked against them. */
  text<T extends string = string>(flag: string): T | undefined {
    return this.given.get(flag)?.[0] as T | undefined;
  }

  /** Every value of a flag that `repeats`. */
  texts(flag: string): string[] {
    return this.given.get(flag) ?? [];
  }

  number(
    flag: string,
    { least = -Infinity, most = Infinity, whole = false } = {},
  ): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    const value = text.trim() === '' ? NaN : Number(text);
    if (
      Number.isFinite(value) &&
      value >= least &&
      value <= most &&
      (!whole || Number.isInteger(value))
    )
      return value;
    const range =
      most < Infinity
        ? ` from ${least} to ${most}`
        : least > -Infinity
          ? ` of at least ${least}`
          : '';
    throw new InputError(`must be a ${whole ? 'whole ' : ''}number${range}, not ${quote(text)}`, [
      `--${flag}`,
    ]);
  }

  /** The value of `--round`. */
  decimals(): number | undefined {
    return this.number('round', { least: 0, most: 100, whole: true });
  }

  /** What is left of the time limit, Ctrl+C, and the progress line. */
  runOptions(): RunOptions {
    const limit = this.number('time-limit', { least: 0 });
    return {
      timeLimit:
        limit === undefined
          ? undefined
          : Math.max(0, limit - (performance.now() - this.began) / 1000),
      shouldStop: this.io.interrupted,
      onProgress: this.io.columns > 0 ? (progress) => this.progress.show(progress) : undefined,
    };
  }

  ruleOptions(): RuleOptions & { rule?: RuleName } {
    return {
      rule: this.text<RuleName>('rule'),
      method: this.text<Method>('method'),
      search: this.text<SearchMode>('search'),
      by: this.text('by'),
      on: this.text<'value' | 'savings'>('on'),
      tolerance: this.number('tolerance', { least: 1e-15, most: 1 }),
      seed: this.number('seed', { whole: true }),
      samples: this.number('samples', { least: 2, whole: true }),
    };
  }

  /** The answer, on standard output: the object with `--json`, else the text. */
  async print(object: object, text: () => string | Promise<string>): Promise<void> {
    const answer = this.has('json') ? JSON.stringify(object, null, 2) : printable(await text());
    this.progress.clear();
    this.io.out(`${answer}\n`);
  }

  /** A line on standard error. */
  warn(message: string): void {
    this.progress.clear();
    this.io.err(`${printable(message)}\n`);
  }
}
