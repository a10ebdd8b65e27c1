<script setup lang="ts">
/** Says so when shares that are each rounded to the nearest miss their total, and mends it. */
import { chosenDecimals, showFractions } from './numbers';

defineProps<{ splits: readonly { addsUp: boolean; decimals: number }[] }>();
</script>

<template>
  <p v-if="!showFractions && splits.some(({ addsUp }) => !addsUp)" class="muted small">
    Rounded one by one, the shares miss the total.
    <button type="button" class="link" @click="chosenDecimals = splits[0].decimals">
      Round them to add up
    </button>
  </p>
</template>

<style scoped>
p {
  margin-top: calc(-1 * var(--space-2));
  padding-inline: var(--space-2);
}
</style>
