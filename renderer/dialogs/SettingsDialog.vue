<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue';
import { shelf } from '../store/library';
import { preferences } from '../store/preferences';

const emit = defineEmits<{ close: [] }>();

const THEMES = [
  { id: 'system', label: 'As the system' },
  { id: 'light', label: 'Light' },
  { id: 'dark', label: 'Dark' },
] as const;
</script>

<template>
  <AppDialog title="Settings" @close="emit('close')">
    <dl>
      <dt id="theme-label">Theme</dt>
      <dd>
        <div class="segmented" role="group" aria-labelledby="theme-label">
          <button
            v-for="{ id, label } in THEMES"
            :key="id"
            type="button"
            :aria-pressed="preferences.theme === id"
            @click="preferences.theme = id"
          >
            {{ label }}
          </button>
        </div>
      </dd>
      <dt>Library file</dt>
      <dd>{{ shelf.open?.path ?? 'None is open.' }}</dd>
    </dl>
  </AppDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  align-items: baseline;
  gap: var(--space-4) var(--space-5);
  margin: 0;
}

dt {
  color: var(--text-muted);
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
}
</style>
