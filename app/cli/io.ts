/** The command line's contact with the outside, so that tests can run it in process. */
import { readSync, writeSync } from 'node:fs';

export interface Io {
  out(text: string): void;
  err(text: string): void;
  /** Reads the next bytes of standard input; 0 at its end. */
  read(buffer: Uint8Array): number;
  /** The width of the terminal on standard error; 0 if there is none. */
  columns: number;
  /** Whether the user has pressed Ctrl+C. */
  interrupted(): boolean;
}

/** Solvers never yield to the event loop, so this reads and writes synchronously. */
export function processIo(columns: number, interrupted: () => boolean): Io {
  const write = (descriptor: number) => (text: string) => {
    const bytes = Buffer.from(text);
    for (let done = 0; done < bytes.length;) {
      done += whenReady(() => writeSync(descriptor, bytes, done), bytes.length);
    }
  };
  return {
    out: write(1),
    err: write(2),
    read: (buffer) => whenReady(() => readSync(0, buffer), 0),
    columns,
    interrupted,
  };
}

/** Waits out a pipe that is not ready. One that the other side has closed gives `closed`. */
function whenReady(transfer: () => number, closed: number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF') return closed;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
