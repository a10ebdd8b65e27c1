<script setup lang="ts">
import { shallowRef } from 'vue';
import { percent } from './study';

defineProps<{ label: string }>();

const typed = shallowRef<number | ''>(percent.value);
const isValid = (value: number | ''): value is number => value !== '' && value > 0 && value <= 100;

function accept() {
  if (isValid(typed.value)) percent.value = typed.value;
}
</script>

<template>
  <label class="field" title="More than 0 and at most 100">
    {{ label }}
    <input
      v-model="typed"
      class="number"
      type="number"
      min="0"
      max="100"
      step="any"
      data-own-undo
      :aria-invalid="!isValid(typed)"
      @input="accept"
    />
  </label>
</template>

<style scoped>
input {
  width: 96px;
}
</style>
