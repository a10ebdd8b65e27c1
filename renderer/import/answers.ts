/** The dialogue with the importer: each answer becomes an option, and the import is tried again. */
import { computed, shallowRef, watch } from 'vue';
import type { ImportOptions, ImportSource } from '../../app/formats/options';
import type { Question } from '../../app/formats/question';
import { useJob } from '../jobs';

type Option = keyof ImportOptions;

/** These change what the cells are, so answers given about the old cells no longer hold. */
const STRUCTURAL: readonly Option[] = ['encoding', 'separator', 'sheet', 'layout'];

export function useAnswers(source: () => ImportSource) {
  const options = shallowRef<ImportOptions>({});
  /** Every question so far, in order. Those that are answered stay, to be changed. */
  const asked = shallowRef<readonly Question[]>([]);
  const job = useJob('tryImport', () => ({ source: source(), options: options.value }));

  watch(job.result, (outcome) => {
    const open = outcome?.status === 'question' ? outcome.question : undefined;
    const kept = asked.value
      .filter(({ option }) => option === open?.option || options.value[option] !== undefined)
      .map((question) => (question.option === open?.option ? open : question));
    asked.value = !open || kept.includes(open) ? kept : [...kept, open];
  });

  function answer(option: Option, value: string | ImportSource | undefined): void {
    const next = { ...options.value };
    if (STRUCTURAL.includes(option)) {
      const position = asked.value.findIndex((question) => question.option === option);
      for (const later of asked.value.slice(position + 1)) delete next[later.option];
    }
    options.value = { ...next, [option]: value || undefined };
  }

  const answerTo = ({ option }: Question) =>
    option === 'players' ? undefined : options.value[option];
  const settled = computed(() => !job.running.value && !job.outdated.value);
  return { options, asked, answer, answerTo, outcome: job.result, failure: job.error, settled };
}
