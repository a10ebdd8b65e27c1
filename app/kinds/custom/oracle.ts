/** The caller's cost function as the engine needs it: by indices, in its sign, exact or in floats. */
import { InputError, quote } from '../../errors';
import type { Sense } from '../../game/file';
import type { Group } from '../../game/group';
import { signed } from '../../game/parties';
import { parseAmount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';
import type { Chain } from '../convex/submodular-search';

/** A number, text such as `"18.50"` or `"1/3"`, a bigint or a `Fraction`. */
export type Quantity = number | string | bigint | Fraction;

/** Gets the members' names and their positions in `players`, both in that list's order. */
export type CostFunction = (members: string[], indices: number[]) => Quantity;

/** Any decimal of this many digits survives a float. One that needs more has been rounded. */
const FLOAT_DIGITS = 15;

export const isRounded = (amount: unknown): boolean =>
  typeof amount === 'number' &&
  !Number.isSafeInteger(amount) &&
  Number(amount.toPrecision(FLOAT_DIGITS)) !== amount;

/** `place` is only asked for when the amount is wrong. */
export function readQuantity(amount: unknown, place: () => string): Fraction {
  if (amount instanceof Fraction) return amount;
  if (typeof amount === 'bigint') return Fraction.of(amount);
  if (amount instanceof Promise) throw new InputError('must not be asynchronous', [place()]);
  if (isRounded(amount) && Number.isFinite(amount)) return Fraction.fromFloat(amount as number);
  try {
    return parseAmount(amount);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, [place()]) : error;
  }
}

export class Oracle {
  /** Whether the function has given a rounded float yet. */
  rounded = false;

  constructor(
    private readonly names: readonly string[],
    readonly sense: Sense,
    private readonly ask: CostFunction,
  ) {}

  cost(group: Group): Fraction {
    if (group.length === 0) return Fraction.ZERO;
    const members = group.map((i) => this.names[i]);
    return this.read(this.ask(members, group.slice()), group);
  }

  joining(start: Group, order: readonly number[]): Chain {
    const added = new Float64Array(this.names.length);
    const group = [...start];
    const members = start.map((i) => this.names[i]);
    const sign = this.sense === 'gain' ? -1 : 1;
    let before = this.cost(start).toNumber();
    const amounts = order.map((player) => {
      let place = group.length;
      while (place > 0 && group[place - 1] > player) place--;
      group.splice(place, 0, player);
      members.splice(place, 0, this.names[player]);
      const given = this.ask(members.slice(), group.slice());
      const isPlain = typeof given === 'number' && Number.isFinite(given);
      const amount = isPlain ? given : this.read(given, group);
      const cost = typeof amount === 'number' ? sign * amount : amount.toNumber();
      added[player] = cost - before;
      before = cost;
      return amount;
    });
    const exactly = (amount: number | Fraction) =>
      typeof amount === 'number' ? this.read(amount, order) : amount;
    return { added, costs: () => amounts.map(exactly) };
  }

  private read(amount: unknown, group: Group): Fraction {
    this.rounded ||= isRounded(amount);
    const place = () => `cost of ${quote(group.map((i) => this.names[i]).join(' + '))}`;
    return signed(this, readQuantity(amount, place));
  }
}
