/** A run is what every long computation carries: its deadline, its stop signal and its listeners. */
import { StoppedError } from './errors';

interface StepBase {
  shares: number[];
  /** Seconds since the run began. */
  seconds?: number;
  /** PREKER and transfers: the paper's s(x), the smallest unbalanced surplus; null when none is. */
  unbalanced?: number | null;
  /** PREKER: ordered pairs of players whose surpluses lie below s(x). */
  pairsSettled?: number;
}

export interface LpStep extends StepBase {
  step: 'lp';
  /** The level of the sequential LP, or the round of PREKER, from 1. */
  level: number;
  /** The LP's optimum: the level's margin cannot be higher. */
  upper: number;
  /** The best margin known to be reachable at this level, if there is one yet. */
  lower: number | null;
  /** Rows in the LP. */
  rows: number;
  /** Independent equations settled so far; the shares are fixed once there is one per player. */
  settled?: number;
}

export interface TransferStep extends StepBase {
  step: 'transfer';
  /** Indices into `shares`: the first share falls by `amount` and the second rises. */
  from: number;
  to: number;
  amount: number;
  /** The largest gap between two opposite surpluses before the transfer. */
  imbalance: number;
}

export interface EllipsoidStep extends StepBase {
  step: 'ellipsoid';
  /** Base-10 logarithm of the volume, relative to the first ellipsoid of this LP. */
  logVolume: number;
  /** The best objective value at a feasible centre so far. */
  lower: number | null;
}

export type TraceStep = LpStep | TransferStep | EllipsoidStep;

export interface Progress {
  /** One short line, such as "Level 12: 40 of 95 shares settled". */
  message: string;
  /** From 0 to 1, where that can be told. */
  done?: number;
}

export interface RunOptions {
  /** Seconds after which the best answer so far comes back as `stopped`. */
  timeLimit?: number;
  /** Asked often. A busy thread reads no messages, so look at a shared flag here. */
  shouldStop?: () => boolean;
  onStep?: (step: TraceStep) => void;
  onProgress?: (progress: Progress) => void;
}

export class Run {
  private readonly began = performance.now();

  constructor(private readonly options: RunOptions = {}) {}

  /** Seconds since the run began. */
  get elapsed(): number {
    return (performance.now() - this.began) / 1000;
  }

  /** Seconds left; Infinity without a limit. */
  get remaining(): number {
    return Math.max(0, (this.options.timeLimit ?? Infinity) - this.elapsed);
  }

  get stopped(): boolean {
    return this.remaining === 0 || (this.options.shouldStop?.() ?? false);
  }

  /** Throws `StoppedError` when it is time to stop. Call it at least ten times a second. */
  check(): void {
    if (this.stopped) throw new StoppedError();
  }

  /** Reports a step, which is only built when somebody listens. */
  step(build: () => TraceStep): void {
    this.options.onStep?.({ ...build(), seconds: this.elapsed });
  }

  progress(message: string, done?: number): void {
    this.options.onProgress?.({ message, done });
  }

  /** A run for part of the work: it stops when this one does, or sooner by its own `timeLimit`. */
  part(options: RunOptions = {}): Run {
    const timeLimit = Math.min(options.timeLimit ?? Infinity, this.remaining);
    return new Run({ ...this.options, ...options, timeLimit });
  }
}

/** The work's result, or undefined if it was stopped. */
export async function unlessStopped<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof StoppedError) return undefined;
    throw error;
  }
}
