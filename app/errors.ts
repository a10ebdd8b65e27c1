/** Where in a game file something stands: `['edges', 3, 'cost']`. Indices count from 0. */
export type Place = readonly (string | number)[];

/** `edges[3].cost` */
export function placeText(place: Place): string {
  return place
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : depth > 0 ? `.${key}` : key))
    .join('');
}

/** A user's text inside a message: quoted, without control characters, and cut when long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** A failure that the user can act on. It is shown as its message, with no stack trace. */
export abstract class CostshareError extends Error {}

/** Bad input or usage. With a place, the message starts with it and editors can mark it. */
export class InputError extends CostshareError {
  override readonly name: string = 'InputError';

  constructor(
    readonly reason: string,
    readonly place: Place = [],
  ) {
    super(place.length > 0 ? `${placeText(place)}: ${reason}` : reason);
  }
}

/** The rule, method or search has no answer for this game. The message says why. */
export class NotApplicableError extends CostshareError {
  override readonly name = 'NotApplicableError';
}

/** The input or the work is past a stated size limit. */
export class LimitError extends CostshareError {
  override readonly name = 'LimitError';
}

/** The time limit or a request to stop came first. Solvers turn it into a `stopped` result. */
export class StoppedError extends CostshareError {
  override readonly name = 'StoppedError';

  constructor() {
    super('Stopped before there was an answer.');
  }
}
