<script setup lang="ts">
import { ICONS, type IconName } from './icons';

const { size = 16 } = defineProps<{ name: IconName; size?: number }>();
</script>

<template>
  <svg class="icon" :width="size" :height="size" viewBox="0 0 16 16" aria-hidden="true">
    <path :d="ICONS[name]" />
  </svg>
</template>

<style scoped>
.icon {
  flex: none;
  fill: none;
  stroke: currentcolor;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.3;
}
</style>
