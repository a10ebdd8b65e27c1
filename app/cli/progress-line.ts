import type { Progress } from '../run';
import type { Io } from './io';

/** Quick runs show nothing, and slow ones are redrawn a few times a second. */
const FIRST_AFTER_MS = 700;
const THEN_EVERY_MS = 150;

/** One line on a terminal's standard error that rewrites itself. */
export class ProgressLine {
  private readonly began = performance.now();
  private due = this.began + FIRST_AFTER_MS;
  private showing = false;

  constructor(private readonly io: Io) {}

  show({ message, done }: Progress): void {
    const now = performance.now();
    if (now < this.due) return;
    this.due = now + THEN_EVERY_MS;
    const percent = done === undefined ? '' : `${Math.floor(100 * done)}%  `;
    const line = `${((now - this.began) / 1000).toFixed(0)} s  ${percent}${message}`;
    this.io.err(`\r${line.slice(0, this.io.columns - 1)}\x1b[K`);
    this.showing = true;
  }

  clear(): void {
    if (this.showing) this.io.err('\r\x1b[K');
    this.showing = false;
  }
}
