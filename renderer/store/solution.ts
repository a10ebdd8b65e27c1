/** The live solution of the open document. */
import { computed, shallowRef, watch } from 'vue';
import type { Solution } from '../../app/solution';
import { useJob, type JobInput } from '../jobs';
import { choice, documentKey, gameFile } from './document';

/** A stored result that took longer than this is shown as it is, and not solved for again. */
const WORTH_KEEPING_SECONDS = 2;

const question = computed<JobInput<'solve'> | null>(
  () => documentKey.value && { file: gameFile.value, ...choice.value },
);
const answer = shallowRef<{ question: JobInput<'solve'>; solution: Solution } | null>(null);
const settled = shallowRef<JobInput<'solve'> | null>(null);

export const solving = useJob('solve', () =>
  question.value === settled.value ? null : question.value,
);

watch(solving.result, (solution) => {
  const asked = solving.input.value;
  if (solution && asked && asked === question.value) answer.value = { question: asked, solution };
});

/** The last solution. It stays, `outdated`, while the game is being solved again or is invalid. */
export const solution = computed(() => answer.value?.solution ?? null);
export const solvedFile = computed(() => answer.value?.question.file ?? null);
export const outdated = computed(() => !!answer.value && answer.value.question !== question.value);
export const problem = solving.error;

/** Starts a document that has just been opened from the result that was stored with it. */
export function resumeFrom(stored: Solution | null): void {
  const asked = question.value;
  answer.value = stored && asked && { question: asked, solution: stored };
  const keep =
    stored && stored.status !== 'stopped' && stored.seconds.solve > WORTH_KEEPING_SECONDS;
  settled.value = keep ? asked : null;
  solving.steps.value = [];
  problem.value = null;
}

export function solveAgain(): void {
  if (settled.value === question.value) settled.value = null;
  else solving.rerun();
}
