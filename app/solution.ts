/** Results as users and scripts get them: plain JSON, in the user's sign, one share per party. */
import type { Status } from './game/allocation';
import type { Game } from './game/game';
import { memberNames } from './game/parties';
import { Fraction } from './numbers/fraction';
import type { TraceStep } from './run';
import type { GroupMargin } from './search/search';

/** A number, with its fraction where that is proved. */
export interface Value {
  value: number;
  exact?: string;
}

export interface Share extends Value {
  player: string;
  /** Present when the player stands for several; the share is that of one of them. */
  count?: number;
  rounded?: string;
}

export interface MarginValue extends Value {
  members: string[];
}

export interface Solution {
  rule: string;
  method: string;
  status: Status;
  total: Value & { rounded?: string };
  shares: Share[];
  /** Null for a single player, or when the run stopped before it was found. */
  smallestMargin: MarginValue | null;
  seconds: { read: number; solve: number; prove: number };
  tolerance?: number;
  gap?: number;
  unique?: boolean;
  notes?: string[];
  trace?: TraceStep[];
}

export function toValue(amount: Fraction, exact: boolean): Value {
  const value = amount.toNumber();
  return exact ? { value, exact: amount.toString() } : { value };
}

export function fromValue({ value, exact }: Value): Fraction {
  return exact === undefined ? Fraction.fromFloat(value) : Fraction.fromString(exact);
}

export function toMarginValue(game: Game, found: GroupMargin, exact: boolean): MarginValue {
  return { ...toValue(found.margin, exact), members: memberNames(game, found.group) };
}
