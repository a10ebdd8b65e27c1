/** An error as plain data, which can pass between the workers, the main process and the window. */
import {
  CostshareError,
  InputError,
  LimitError,
  NotApplicableError,
  StoppedError,
  type Place,
} from '../errors';

export interface Failure {
  /** `refused`: by a disk or a library file. `fault`: nothing that the user did. */
  kind: 'input' | 'limit' | 'not-applicable' | 'stopped' | 'refused' | 'fault';
  message: string;
  /** The message without its place. */
  reason: string;
  place: Place;
}

export type Outcome<T> = { value: T } | { failure: Failure };

/** A failure that was thrown again on the far side of a boundary. */
export class FailureError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

function kindOf(error: unknown): Failure['kind'] {
  if (error instanceof InputError) return 'input';
  if (error instanceof LimitError) return 'limit';
  if (error instanceof NotApplicableError) return 'not-applicable';
  if (error instanceof StoppedError) return 'stopped';
  return error instanceof CostshareError ? 'refused' : 'fault';
}

export function toFailure(error: unknown): Failure {
  if (error instanceof FailureError) return error.failure;
  const message = error instanceof Error ? error.message : String(error);
  const { reason, place } = error instanceof InputError ? error : { reason: message, place: [] };
  return { kind: kindOf(error), message, reason, place };
}

export async function outcomeOf<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

export function valueOf<T>(outcome: Outcome<T>): T {
  if ('failure' in outcome) throw new FailureError(outcome.failure);
  return outcome.value;
}
