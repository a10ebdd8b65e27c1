<script setup lang="ts" generic="Mode extends string">
defineProps<{ modes: Record<Mode, string>; label: string }>();
const active = defineModel<Mode>({ required: true });
</script>

<template>
  <div class="segmented" role="group" :aria-label="label">
    <button
      v-for="(title, mode) in modes"
      :key="mode"
      type="button"
      :aria-pressed="mode === active"
      @click="active = mode as Mode"
    >
      {{ title }}
    </button>
  </div>
</template>

<style scoped>
.segmented {
  align-self: start;
}
</style>
