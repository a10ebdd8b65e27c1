<script setup lang="ts">
import { computed, onMounted, ref } from 'vue';
import { atRow, type Question } from '../../app/formats/question';
import ChoiceList from '../editors/ChoiceList.vue';

/** More choices than this are a list that drops down. */
const MOST_BUTTONS = 6;

const props = defineProps<{ question: Question; answer?: string }>();
const emit = defineEmits<{ answer: [value: string] }>();
const text = computed(() => atRow(props.question.row, props.question.text));
const onInput = (event: Event) => emit('answer', (event.target as HTMLInputElement).value);

const root = ref<HTMLElement | null>(null);
onMounted(() => {
  // A new question takes the focus, but not from someone who is still answering the last.
  if (document.activeElement?.matches('input[type=text], select')) return;
  root.value?.querySelector<HTMLElement>('input, select')?.focus();
});
</script>

<template>
  <div ref="root" class="question" :class="{ open: answer === undefined }">
    <label v-if="question.choices.length === 0">
      {{ text }}
      <input type="text" :value="answer" @input="onInput" />
    </label>
    <label v-else-if="question.choices.length > MOST_BUTTONS">
      {{ text }}
      <select :value="answer ?? ''" @change="onInput">
        <option value="" disabled>Choose…</option>
        <option v-for="{ value, label } in question.choices" :key="value" :value="value">
          {{ label }}
        </option>
      </select>
    </label>
    <ChoiceList
      v-else
      :legend="text"
      :choices="question.choices"
      :model-value="answer"
      @update:model-value="(value) => emit('answer', value)"
    />
  </div>
</template>

<style scoped>
.question {
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  overflow-wrap: anywhere;
}

.open {
  border-color: var(--accent);
}

.question > label {
  display: grid;
  gap: var(--space-2);
  font-weight: 600;
}

input,
select {
  font-weight: normal;
}
</style>
