/** Runs jobs on worker threads that are kept warm, and outlives any of them. */
import type { Worker } from 'node:worker_threads';
import { toFailure, type Outcome } from '../../app/desktop/failure';
import type { Parcel } from '../../app/desktop/parcel';
import { LimitError, StoppedError } from '../../app/errors';
import type { FromWorker, JobRequest, JobUpdate, ToWorker } from './messages';

const MOST_BUSY = 6;
const MOST_IDLE = 3;

/** How long a job may take to heed its flag before its thread is ended. */
const PATIENCE_MILLISECONDS = { stop: 5000, discard: 1000 };

/** `stop` asks for the best answer so far; `discard` says that nobody waits for one. */
export type Ending = keyof typeof PATIENCE_MILLISECONDS;

interface Task {
  id: number;
  message: ToWorker;
  onUpdate(update: JobUpdate): void;
  resolve(outcome: Outcome<Parcel>): void;
  worker?: Worker;
}

function deathOf(error?: NodeJS.ErrnoException): Error {
  return error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? new LimitError('The calculation ran out of memory. Your data is not affected.')
    : new Error('The calculation ended unexpectedly. Your data is not affected.');
}

export class WorkerPool {
  /** The last one used is the last in the list: it is the likeliest to have the game built. */
  private idle: Worker[] = [];
  private readonly tasks = new Set<Task>();

  constructor(private readonly spawn: () => Worker) {
    this.dispatch();
  }

  run(id: number, request: JobRequest, onUpdate: Task['onUpdate']): Promise<Outcome<Parcel>> {
    return new Promise((resolve) => {
      const stopFlag = new Int32Array(new SharedArrayBuffer(4));
      this.tasks.add({ id, message: { ...request, stopFlag }, onUpdate, resolve });
      this.dispatch();
    });
  }

  end(id: number, ending: Ending): void {
    const task = this.find((task) => task.id === id);
    if (!task) return;
    if (!task.worker) return this.abort(task, new StoppedError());
    Atomics.store(task.message.stopFlag, 0, 1);
    setTimeout(() => this.abort(task, new StoppedError()), PATIENCE_MILLISECONDS[ending]).unref();
  }

  /** For when the window that asked for the jobs is gone. */
  abortAll(): void {
    // The newest first, so that no job in the queue starts on its way out.
    for (const task of [...this.tasks].reverse()) this.abort(task, new StoppedError());
  }

  private find(test: (task: Task) => boolean): Task | undefined {
    return [...this.tasks].find(test);
  }

  private dispatch(): void {
    for (const task of [...this.tasks].slice(0, MOST_BUSY)) {
      if (task.worker) continue;
      task.worker = this.idle.pop() ?? this.startWorker();
      task.worker.postMessage(task.message);
    }
    // A spare thread loads its code before the next job needs it.
    if (this.idle.length === 0 && this.tasks.size < MOST_IDLE) this.idle.push(this.startWorker());
  }

  private startWorker(): Worker {
    const worker = this.spawn();
    const taskOf = () => this.find((task) => task.worker === worker);
    const onDeath = (error?: Error) => {
      this.idle = this.idle.filter((other) => other !== worker);
      const task = taskOf();
      if (task) this.abort(task, deathOf(error));
    };
    worker.on('error', onDeath).on('exit', () => onDeath());
    worker.on('message', (message: FromWorker) => {
      const task = taskOf();
      if (!task) return;
      if ('update' in message) return task.onUpdate(message.update);
      // A fault may have left a solver's WebAssembly in any state.
      const faulty = 'failure' in message.outcome && message.outcome.failure.kind === 'fault';
      if (faulty) void worker.terminate();
      else this.idle.push(worker);
      this.settle(task, message.outcome);
      if (this.idle.length > MOST_IDLE) void this.idle.shift()!.terminate();
    });
    return worker;
  }

  private abort(task: Task, error: Error): void {
    if (!this.tasks.has(task)) return;
    void task.worker?.terminate();
    this.settle(task, { failure: toFailure(error) });
  }

  private settle(task: Task, outcome: Outcome<Parcel>): void {
    this.tasks.delete(task);
    task.resolve(outcome);
    this.dispatch();
  }
}
