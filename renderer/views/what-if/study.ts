/** What the what-ifs share. They solve the game again, often many times over. */
import { computed, shallowRef, watch } from 'vue';
import { choice } from '../../store/document';
import { onGame } from '../parts/game';

export const onRule = computed(() => onGame.value && { ...choice.value, ...onGame.value });

export const percent = shallowRef(10);

/** The input of a job that starts unasked only if `quick`, and else waits for Start after each change. */
export function useStart<Input>(input: () => Input | null, quick: () => boolean) {
  const current = computed(input);
  const started = shallowRef(false);
  watch(current, () => (started.value = false), { flush: 'sync' });
  const waiting = computed(() => !quick() && !started.value && current.value !== null);
  return {
    waiting,
    input: () => (waiting.value ? null : current.value),
    start: () => (started.value = true),
  };
}
