<script setup lang="ts" generic="Id extends string">
import { useId } from 'vue';

const props = defineProps<{ tabs: readonly { id: Id; label: string }[]; label: string }>();
const active = defineModel<Id>({ required: true });
const prefix = useId();

function move(event: KeyboardEvent, from: number) {
  const count = props.tabs.length;
  const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  const { id } = props.tabs[(to + count) % count];
  active.value = id;
  document.getElementById(`${prefix}-${id}`)?.focus();
}
</script>

<template>
  <div class="tabs">
    <div class="bar">
      <div role="tablist" :aria-label="label">
        <button
          v-for="(tab, index) in tabs"
          :id="`${prefix}-${tab.id}`"
          :key="tab.id"
          type="button"
          role="tab"
          :aria-selected="tab.id === active"
          :aria-controls="prefix"
          :tabindex="tab.id === active ? 0 : -1"
          @click="active = tab.id"
          @keydown="move($event, index)"
        >
          {{ tab.label }}
        </button>
      </div>
      <slot name="actions" />
    </div>
    <div :id="prefix" role="tabpanel" :aria-labelledby="`${prefix}-${active}`"><slot /></div>
  </div>
</template>

<style scoped>
.tabs,
[role='tabpanel'] {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  height: var(--bar-height);
  padding: 0 var(--space-3) 0 var(--space-2);
  box-shadow: inset 0 -1px var(--border);
}

[role='tablist'] {
  display: flex;
  flex: 1;
  height: 100%;
  overflow: auto hidden;
}

[role='tablist']::-webkit-scrollbar {
  display: none;
}

[role='tab'] {
  position: relative;
  padding: 0 10px;
  outline-offset: -4px;
  border-radius: var(--radius-large);
  color: var(--text-muted);
  white-space: nowrap;
}

[role='tab']:hover,
[aria-selected='true'] {
  color: var(--text);
}

[aria-selected='true']::after {
  position: absolute;
  inset: auto 10px 0;
  height: 2px;
  background: var(--accent);
  content: '';
}
</style>
