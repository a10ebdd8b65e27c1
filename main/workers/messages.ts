import type { Outcome } from '../../app/desktop/failure';
import type { Parcel } from '../../app/desktop/parcel';
import type { Progress, TraceStep } from '../../app/run';

export interface JobRequest {
  name: string;
  input: Parcel;
}

/** A step with its number in the run, from 1. Of a long run only some steps are passed on. */
export type NumberedStep = TraceStep & { number: number };

/** What has happened since the last update. */
export interface JobUpdate {
  progress?: Progress;
  steps: NumberedStep[];
}

export interface ToWorker extends JobRequest {
  /** One shared cell, which is set to 1 to stop the job: a busy thread reads no messages. */
  stopFlag: Int32Array;
}

export type FromWorker = { update: JobUpdate } | { outcome: Outcome<Parcel> };
