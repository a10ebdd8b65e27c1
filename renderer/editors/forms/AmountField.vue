<script setup lang="ts">
/** One amount of a game file. Every keystroke is stored, and what is wrong is said beneath. */
import { computed, ref, useId } from 'vue';
import type { Place } from '../../../app/errors';
import { problem } from '../../store/solution';
import { amountMark, cellText, readTypedAmounts } from '../amounts';
import { startsWith } from '../grid/sheet';
import { sentence } from '../wording';

const props = defineProps<{ label: string; amount: unknown; place: Place; hint?: string }>();
const emit = defineEmits<{ change: [text: string] }>();
const id = useId();

const read = (text: string) => readTypedAmounts([text.trim()])[0];
/** The field keeps showing `1,5` while the file, which has `1.5`, still agrees with it. */
const typed = ref<string | null>(null);
const stored = computed(() => cellText(props.amount));
const shown = computed(() =>
  typed.value !== null && read(typed.value) === stored.value ? typed.value : stored.value,
);

const fault = computed(() => {
  if (stored.value === '') return undefined;
  const failure = problem.value;
  const refused = failure && startsWith(failure.place, props.place);
  return amountMark(stored.value, 'not negative')?.message ?? (refused && sentence(failure.reason));
});

function onInput(event: Event): void {
  typed.value = (event.target as HTMLInputElement).value;
  emit('change', read(typed.value));
}
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <input
      :id="id"
      class="number"
      :class="{ blank: stored === '' }"
      inputmode="decimal"
      :value="shown"
      :aria-invalid="!!fault"
      :aria-describedby="`${id}-note`"
      @input="onInput"
      @blur="typed = null"
    />
    <span :id="`${id}-note`" :class="{ fault }">{{ fault || hint }}</span>
  </div>
</template>

<style scoped>
input {
  width: 160px;
  max-width: 100%;
}

.blank {
  background: var(--warn-soft);
}

.fault {
  color: var(--bad);
}
</style>
