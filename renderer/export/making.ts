/** Making a file in a worker, with progress and Stop, and then asking where to save it. */
import { shallowRef, watch } from 'vue';
import { toFailure } from '../../app/desktop/failure';
import { useJob, type JobInput, type JobName, type JobResult } from '../jobs';
import { notify } from '../store/ui';

/** `save` gives the saved file's name, or null if the user called it off. */
export function useMaking<Name extends JobName>(
  name: Name,
  save: (content: JobResult<Name>, input: JobInput<Name>) => Promise<string | null>,
  onSaved: () => void,
) {
  const request = shallowRef<JobInput<Name> | null>(null);
  const job = useJob(name, () => request.value);
  const saving = shallowRef(false);

  watch(job.input, async (input) => {
    saving.value = true;
    try {
      const saved = await save(job.result.value!, input!);
      if (!saved) return;
      notify(`Saved ${saved}.`);
      onSaved();
    } catch (error) {
      job.error.value = toFailure(error);
    } finally {
      saving.value = false;
    }
  });

  return {
    ...job,
    isBusy: () => job.running.value || saving.value,
    start: (input: JobInput<Name>) => void (request.value = input),
    /** Half a file is of no use to anybody. */
    stop: () => void (request.value = null),
  };
}
