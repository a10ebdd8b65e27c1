/** Runs the jobs of `main/jobs` in the main process's workers. */
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { toFailure, type Failure } from '../app/desktop/failure';
import { unwrap, wrap } from '../app/desktop/parcel';
import { StoppedError } from '../app/errors';
import type { Progress } from '../app/run';
import type * as jobs from '../main/jobs/index';
import type { JobUpdate, NumberedStep } from '../main/workers/messages';
import type { Ending } from '../main/workers/pool';
import { call, on } from './gateway';

export type { NumberedStep };
export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = NonNullable<(typeof jobs)[Name]['input']>;
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

/** After cutting a job short, the next one waits this long for the typing to pause. */
const PAUSE_MILLISECONDS = 120;
/** An outdated error and outdated steps stay this long, so that quick jobs do not flicker. */
const LINGER_MILLISECONDS = 300;

const listeners = new Map<number, (update: JobUpdate) => void>();
on('jobUpdate', (update) => listeners.get(update.id)?.(update));

let lastId = 0;

function startJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  onUpdate: (update: JobUpdate) => void = () => {},
) {
  const id = ++lastId;
  let ended = false;
  listeners.set(id, onUpdate);
  async function run() {
    const parcel = await wrap(input);
    if (ended) throw new StoppedError();
    return (await unwrap(await call('runJob', { id, name, input: parcel }))) as JobResult<Name>;
  }
  return {
    result: run().finally(() => listeners.delete(id)),
    end(ending: Ending) {
      ended = true;
      void call('endJob', { id, ending });
    },
  };
}

export function runJob<Name extends JobName>(name: Name, input: JobInput<Name>) {
  return startJob(name, input).result;
}

/** Keeps a job's result in step with its input. With null for an input, nothing runs. */
export function useJob<Name extends JobName>(name: Name, getInput: () => JobInput<Name> | null) {
  const wanted = computed(getInput);
  /** The last result, which stays while a newer one is on its way, and the input that gave it. */
  const result = shallowRef<JobResult<Name> | null>(null);
  const input = shallowRef<JobInput<Name> | null>(null);
  const running = shallowRef(false);
  const progress = shallowRef<Progress | null>(null);
  const steps = shallowRef<readonly NumberedStep[]>([]);
  const error = shallowRef<Failure | null>(null);

  let current: ReturnType<typeof startJob<Name>> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function discard() {
    clearTimeout(timer);
    current?.end('discard');
    current = undefined;
  }

  function show(own: readonly NumberedStep[], failure: Failure | null = null) {
    steps.value = own;
    error.value = failure;
  }

  async function start(request: JobInput<Name>) {
    let own: NumberedStep[] = [];
    const job = (current = startJob(name, request, (update) => {
      if (job !== current) return;
      if (update.steps.length > 0) own = own.concat(update.steps);
      progress.value = update.progress ?? progress.value;
      show(own);
    }));
    timer = setTimeout(() => show(own), LINGER_MILLISECONDS);
    const outcome = await job.result.then((value) => ({ value }), toFailure);
    if (job !== current) return;
    clearTimeout(timer);
    current = undefined;
    if ('value' in outcome) [result.value, input.value] = [outcome.value, request];
    show(own, 'value' in outcome ? null : outcome);
    running.value = false;
    progress.value = null;
  }

  function rerun() {
    const request = wanted.value;
    const interrupts = running.value;
    discard();
    running.value = request !== null;
    progress.value = null;
    if (request === null) show([]);
    else if (interrupts) timer = setTimeout(start, PAUSE_MILLISECONDS, request);
    else void start(request);
  }

  /** Asks for the best answer so far. */
  function stop() {
    if (current) return current.end('stop');
    if (!running.value) return;
    discard();
    running.value = false;
    show([], toFailure(new StoppedError()));
  }

  watch(wanted, rerun, { immediate: true });
  onScopeDispose(discard, true);

  const outdated = computed(() => result.value !== null && input.value !== wanted.value);
  return { result, input, running, outdated, progress, steps, error, stop, rerun };
}
