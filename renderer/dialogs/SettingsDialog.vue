<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue';
import ModeSwitch from '../components/ModeSwitch.vue';
import { shelf } from '../store/library';
import { preferences } from '../store/preferences';

const emit = defineEmits<{ close: [] }>();

const THEMES = { system: 'As the system', light: 'Light', dark: 'Dark' };
</script>

<template>
  <AppDialog title="Settings" @close="emit('close')">
    <dl>
      <dt>Theme</dt>
      <dd><ModeSwitch v-model="preferences.theme" :modes="THEMES" label="Theme" /></dd>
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
