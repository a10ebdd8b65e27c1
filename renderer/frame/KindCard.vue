<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import type { KindName } from './kinds';

defineProps<{ kind: KindName; title: string; text: string; caption?: string }>();
</script>

<template>
  <button type="button" class="card">
    <span class="symbol"><AppIcon :name="kind" :size="20" /></span>
    <span class="words">
      <span class="heading">
        <strong>{{ title }}</strong>
        <span v-if="caption" class="muted small">{{ caption }}</span>
      </span>
      <span class="muted">{{ text }}</span>
    </span>
  </button>
</template>

<style scoped>
.card {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4) var(--space-3) var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface-raised);
  text-align: left;
}

.card:hover {
  border-color: var(--accent);
}

.symbol {
  display: grid;
  flex: none;
  place-items: center;
  width: 40px;
  height: 40px;
  border-radius: 8px;
  background: var(--accent-soft);
  color: var(--accent-text);
}

.words {
  display: grid;
  flex: 1;
  gap: 1px;
}

.heading {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: var(--space-2);
}

strong {
  font-weight: 600;
}
</style>
