<script setup lang="ts">
import { computed } from 'vue';
import type { PlayerExplanation } from '../../../app/analysis/explain';
import { sense, unit } from '../parts/game';
import { amountCell, decimalsOf, marginCell } from '../parts/numbers';

const { of } = defineProps<{ of: PlayerExplanation }>();

const figures = computed(() => {
  const { share, alone, saving, range } = of;
  const decimals = decimalsOf([share, alone, ...(range ? [range.low, range.high] : [])]);
  const ends = range && [range.low, range.high].map((end) => amountCell(end, decimals).text);
  return [
    { label: unit.value ? `Share (${unit.value})` : 'Share', ...amountCell(share, decimals) },
    { label: 'Stand-alone', ...amountCell(alone, decimals) },
    { label: sense.value === 'cost' ? 'Saving' : 'Extra', ...marginCell(saving, decimals) },
    ...(ends
      ? [{ label: 'In stable splits', text: [...new Set(ends)].join(' to '), tip: undefined }]
      : []),
  ];
});
</script>

<template>
  <dl>
    <div v-for="{ label, text, tip } in figures" :key="label" :title="tip">
      <dt class="truncate">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}

div {
  flex: 1 1 auto;
  min-width: 0;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  border: 1px solid var(--border);
}

div dt {
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 400;
}

div dd {
  color: var(--text);
  font-size: var(--text-large);
  font-weight: 600;
  overflow-wrap: anywhere;
}
</style>
