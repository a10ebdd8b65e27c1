import { abs, gcd, lcm, roughBitLength } from './integers';

/** An exact rational number: immutable, in lowest terms, with a positive denominator. */
export class Fraction {
  static readonly ZERO = new Fraction(0n, 1n);
  static readonly ONE = new Fraction(1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** The quotient of two integers. */
  static of(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
    const n = BigInt(numerator);
    const d = BigInt(denominator);
    if (d === 1n) return new Fraction(n, d);
    if (d === 0n) throw new RangeError('Division by zero');
    const common = d < 0n ? -gcd(n, d) : gcd(n, d);
    return new Fraction(n / common, d / common);
  }

  /** The exact binary value of a float. For what a user typed, see `parseAmount`. */
  static fromFloat(value: number): Fraction {
    if (!Number.isFinite(value)) throw new RangeError(`${value} is not a finite number`);
    let shift = 0n;
    for (; !Number.isInteger(value); shift += 32n) value *= 2 ** 32;
    return Fraction.of(BigInt(value), 1n << shift);
  }

  /** Reads what `toString` wrote, however long. */
  static fromString(text: string): Fraction {
    const match = /^(-?\d+)(?:\/(0*[1-9]\d*))?$/.exec(text);
    if (!match) throw new RangeError('Not an integer or a quotient of integers');
    return Fraction.of(BigInt(match[1]), BigInt(match[2] ?? 1));
  }

  static sum(values: Iterable<Fraction>): Fraction {
    let numerator = 0n;
    let denominator = 1n;
    for (const value of values) {
      if (value.denominator === denominator) {
        numerator += value.numerator;
      } else {
        const common = lcm(denominator, value.denominator);
        numerator =
          numerator * (common / denominator) + value.numerator * (common / value.denominator);
        denominator = common;
      }
    }
    return Fraction.of(numerator, denominator);
  }

  add(other: Fraction): Fraction {
    const { numerator: a, denominator: b } = this;
    const { numerator: c, denominator: d } = other;
    if (a === 0n) return other;
    if (c === 0n) return this;
    if (b === d) return Fraction.of(a + c, b);
    const shared = gcd(b, d);
    if (shared === 1n) return new Fraction(a * d + c * b, b * d);
    const top = a * (d / shared) + c * (b / shared);
    const common = gcd(top, shared);
    return new Fraction(top / common, (b / shared) * (d / common));
  }

  sub(other: Fraction): Fraction {
    return this.add(other.neg());
  }

  mul(other: Fraction): Fraction {
    const { numerator: a, denominator: b } = this;
    const { numerator: c, denominator: d } = other;
    if (b === 1n && d === 1n) return new Fraction(a * c, 1n);
    const first = gcd(a, d);
    const second = gcd(c, b);
    return new Fraction((a / first) * (c / second), (b / second) * (d / first));
  }

  div(other: Fraction): Fraction {
    const { numerator: n, denominator: d } = other;
    if (n === 0n) throw new RangeError('Division by zero');
    return this.mul(n < 0n ? new Fraction(-d, -n) : new Fraction(d, n));
  }

  neg(): Fraction {
    return new Fraction(-this.numerator, this.denominator);
  }

  abs(): Fraction {
    return this.numerator < 0n ? this.neg() : this;
  }

  get sign(): -1 | 0 | 1 {
    return this.numerator < 0n ? -1 : this.numerator > 0n ? 1 : 0;
  }

  compare(other: Fraction): -1 | 0 | 1 {
    const same = this.denominator === other.denominator;
    const left = same ? this.numerator : this.numerator * other.denominator;
    const right = same ? other.numerator : other.numerator * this.denominator;
    return left < right ? -1 : left > right ? 1 : 0;
  }

  equals(other: Fraction): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  lt(other: Fraction): boolean {
    return this.compare(other) < 0;
  }

  gt(other: Fraction): boolean {
    return this.compare(other) > 0;
  }

  min(other: Fraction): Fraction {
    return other.lt(this) ? other : this;
  }

  max(other: Fraction): Fraction {
    return other.gt(this) ? other : this;
  }

  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return this.numerator < 0n && this.denominator !== 1n ? quotient - 1n : quotient;
  }

  /** The nearest float. */
  toNumber(): number {
    const top = Number(this.numerator);
    if (this.denominator === 1n) return top;
    const bottom = Number(this.denominator);
    if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
    // A quotient of more than 53 bits, with a last bit that records a remainder, rounds correctly.
    const shift = 64 - roughBitLength(this.numerator) + roughBitLength(this.denominator);
    const n = abs(this.numerator) << BigInt(Math.max(shift, 0));
    const d = this.denominator << BigInt(Math.max(-shift, 0));
    const quotient = Number((n / d) | (n % d === 0n ? 0n : 1n));
    const half = shift >> 1;
    return this.sign * quotient * 2 ** -half * 2 ** (half - shift);
  }

  /** A decimal with so many places; halves round away from zero. */
  toFixed(places: number): string {
    const scaled = abs(this.numerator) * 10n ** BigInt(places);
    const units = (2n * scaled + this.denominator) / (2n * this.denominator);
    const digits = units.toString().padStart(places + 1, '0');
    const text = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
    return this.sign < 0 && units > 0n ? `-${text}` : text;
  }

  /** `8/3`, or `12` for an integer. */
  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** The values as integers over their least common denominator. */
export function commonUnits(values: readonly Fraction[]): { units: bigint[]; scale: bigint } {
  const scale = values.reduce((common, value) => lcm(common, value.denominator), 1n);
  return { units: values.map((value) => value.numerator * (scale / value.denominator)), scale };
}

export function toFloats(values: readonly Fraction[]): Float64Array {
  return Float64Array.from(values, (value) => value.toNumber());
}
