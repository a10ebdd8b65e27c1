import type { Progress, TraceStep } from '../../app/run';
import type { JobUpdate, NumberedStep } from './messages';

const INTERVAL_MILLISECONDS = 100;
/** After each such load, in steps or in shares, only half as many steps are passed on. */
const LOAD = { steps: 1000, shares: 100_000 };

/** Gathers a job's progress and steps, so that a run of any length cannot flood the window. */
export class Updates {
  private pending: JobUpdate = { steps: [] };
  private sentAt = performance.now();
  private seen = 0;
  private loads = 0;
  private skipped: NumberedStep | undefined;

  constructor(private readonly send: (update: JobUpdate) => void) {}

  progress(progress: Progress): void {
    this.pending.progress = progress;
    this.sendIfDue();
  }

  step(plain: TraceStep): void {
    const step = { ...plain, number: ++this.seen };
    const kept = step.number % 2 ** Math.floor(this.loads) === 0;
    this.skipped = kept ? undefined : step;
    if (kept) {
      this.pending.steps.push(step);
      this.loads += Math.max(1 / LOAD.steps, Math.min(1 / 8, step.shares.length / LOAD.shares));
    }
    this.sendIfDue();
  }

  /** A busy thread runs no timers, so the job's own checks have to call this. */
  sendIfDue(): void {
    if (performance.now() - this.sentAt >= INTERVAL_MILLISECONDS) this.sendPending();
  }

  /** Sends what is left, always with the very last step. */
  finish(): void {
    if (this.skipped) this.pending.steps.push(this.skipped);
    this.sendPending();
  }

  private sendPending(): void {
    if (!this.pending.progress && this.pending.steps.length === 0) return;
    this.send(this.pending);
    this.pending = { steps: [] };
    this.sentAt = performance.now();
  }
}
