/** An importer never guesses. It asks, and an import option is the answer. */
import { InputError } from '../errors';
import type { ImportOptions } from './options';

export interface Choice {
  value: string;
  label: string;
}

export interface Question {
  option: keyof ImportOptions;
  /** The cause, in sentences that name no flag. */
  text: string;
  /** Empty when the answer is free text, such as a price. */
  choices: Choice[];
  /** The row or line that raised it, counted from 1. */
  row?: number;
}

const MOST_CHOICES_NAMED = 8;

/** Its message names the flag, for the command line; a window shows `question` instead. */
export class ImportQuestion extends InputError {
  override readonly name = 'ImportQuestion';

  constructor(readonly question: Question) {
    const { option, text, choices, row } = question;
    const values = choices.slice(0, MOST_CHOICES_NAMED).map(({ value }) => value);
    if (choices.length > values.length) values.push('...');
    super(`${atRow(row, text)} Settle it with --${option} ${values.join('|') || 'VALUE'}.`);
  }
}

export const atRow = (row: number | undefined, text: string): string =>
  row === undefined ? text[0].toUpperCase() + text.slice(1) : `Row ${row}: ${text}`;

/** A fault that no option settles. */
export const rowError = (row: number | undefined, text: string): InputError =>
  new InputError(atRow(row, text));

/** Choices from an object of labels by value. */
export const choicesOf = (labels: Record<string, string>): Choice[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

/** Choices among the user's own names. */
export const namedChoices = (names: readonly string[]): Choice[] =>
  names.map((name) => ({ value: name, label: name }));
