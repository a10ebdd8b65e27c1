/** Readers for the fields of a game file. Each returns a checked value or names what is wrong. */
import { InputError, LimitError, quote, type Place } from '../errors';
import { LIMITS } from '../limits';
import { isRawNumber, parseAmount } from '../numbers/amount';
import type { Fraction } from '../numbers/fraction';
import type { Party } from './game';

function mismatch(value: unknown, expected: string, place: Place): InputError {
  const reason = value === undefined ? `is missing; it must be ${expected}` : `must be ${expected}`;
  return new InputError(
    typeof value === 'string' ? `${reason}, not ${quote(value)}` : reason,
    place,
  );
}

export function readObject(value: unknown, place: Place): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || isRawNumber(value)) {
    throw mismatch(value, 'an object', place);
  }
  return value as Record<string, unknown>;
}

export function readList(value: unknown, place: Place): unknown[] {
  if (!Array.isArray(value)) throw mismatch(value, 'a list', place);
  return value;
}

export function readText(value: unknown, place: Place): string {
  if (typeof value !== 'string') throw mismatch(value, 'text in quotes', place);
  return value;
}

export function readName(value: unknown, place: Place): string {
  const name = readText(value, place);
  if (name.trim() === '') throw new InputError('the name is blank', place);
  return name;
}

export function readChoice<T extends string>(
  value: unknown,
  choices: readonly T[],
  place: Place,
): T {
  if (!choices.includes(value as T)) throw mismatch(value, `one of ${choices.join(', ')}`, place);
  return value as T;
}

/** An amount of at least 0. `what` names it for the message: "the claim of "Ash"". */
export function readNonNegative(value: unknown, place: Place, what: string): Fraction {
  const amount = parseAmount(value, place);
  if (amount.sign < 0) throw new InputError(`${what} must not be negative`, place);
  return amount;
}

/** The `players` list: at least one, each with a name of its own and a count of 1. */
export function readParties(value: unknown): Party[] {
  const entries = readList(value, ['players']);
  if (entries.length === 0) throw new InputError('a game needs at least one player', ['players']);
  if (entries.length > LIMITS.players) {
    throw new LimitError(`players: ${entries.length} players are more than ${LIMITS.players}`);
  }
  const seen = new Map<string, number>();
  return entries.map((entry, index) => {
    const isObject = typeof entry === 'object' && !isRawNumber(entry);
    const { name: given, ...attributes } = isObject
      ? readObject(entry, ['players', index])
      : { name: entry };
    const place = isObject ? ['players', index, 'name'] : ['players', index];
    const name = readName(given, place);
    if (seen.has(name)) {
      throw new InputError(`${quote(name)} is also the name of players[${seen.get(name)}]`, place);
    }
    seen.set(name, index);
    return { name, count: 1, attributes };
  });
}

/** A reader that turns a player's name into its index. */
export function playerReader(parties: readonly Party[]): (value: unknown, place: Place) => number {
  const indices = new Map(parties.map((party, index) => [party.name, index]));
  return (value, place) => {
    const name = readText(value, place);
    const index = indices.get(name);
    if (index === undefined) throw new InputError(`${quote(name)} is not a player`, place);
    return index;
  };
}
