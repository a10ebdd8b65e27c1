<script setup lang="ts">
/** Text that gives way in the middle when it does not fit: long names often differ only at the end. */
import { computed } from 'vue';

const { text } = defineProps<{ text: string }>();

/** The end that is kept: the last short words, or else the last letters. */
const parts = computed(() => {
  const match = /^(.{12,}?)(\s.{1,14})$/su.exec(text) ?? /^(.{12,})(.{6})$/su.exec(text);
  return match?.slice(1) ?? [text];
});
</script>

<template>
  <span class="cut"
    ><span class="truncate">{{ parts[0] }}</span
    >{{ parts[1] }}</span
  >
</template>

<style scoped>
.cut {
  display: flex;
  min-width: 0;
  white-space: pre;
}
</style>
