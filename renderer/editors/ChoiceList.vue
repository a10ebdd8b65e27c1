<script lang="ts">
export interface Choice<Value extends string = string> {
  value: Value;
  label: string;
  hint?: string;
}
</script>

<script setup lang="ts" generic="Value extends string">
/** Radio buttons, each explained in a line. */
import { useId } from 'vue';

defineProps<{ legend: string; choices: readonly Choice<Value>[]; modelValue?: Value }>();
defineEmits<{ 'update:modelValue': [value: Value] }>();
const name = useId();
</script>

<template>
  <fieldset>
    <legend>{{ legend }}</legend>
    <label v-for="{ value, label, hint } in choices" :key="value">
      <input
        type="radio"
        :name="name"
        :checked="value === modelValue"
        @change="$emit('update:modelValue', value)"
      />
      <span>
        {{ label }}
        <span v-if="hint" class="hint muted small">{{ hint }}</span>
      </span>
    </label>
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  gap: var(--space-2);
  min-width: 0;
  margin: 0;
  padding: 0;
  border: none;
}

legend {
  margin-bottom: var(--space-2);
  padding: 0;
  font-weight: 600;
}

label {
  display: flex;
  align-items: flex-start;
  gap: var(--space-2);
  overflow-wrap: anywhere;
  cursor: pointer;
}

input {
  flex: none;
  height: auto;
  margin: 3px 0 0;
}

.hint {
  display: block;
}
</style>
