<script setup lang="ts">
import { COMMANDS } from '../../app/desktop/commands';
import AppDialog from '../components/AppDialog.vue';
import { keysText } from '../keys';

const emit = defineEmits<{ close: [] }>();

const SHORTCUTS = Object.values(COMMANDS).flatMap(({ label, keys: [keys] }) =>
  keys ? { label: label.replace('…', ''), keys: keysText(keys) } : [],
);
</script>

<template>
  <AppDialog title="Keyboard shortcuts" :width="640" @close="emit('close')">
    <dl tabindex="0">
      <div v-for="{ label, keys } in SHORTCUTS" :key="label">
        <dt>{{ label }}</dt>
        <dd class="badge">{{ keys }}</dd>
      </div>
    </dl>
  </AppDialog>
</template>

<style scoped>
dl {
  columns: 2;
  gap: 48px;
  margin: 0;
  outline: 0;
}

div {
  display: flex;
  justify-content: space-between;
  padding: 5px 0;
  break-inside: avoid;
}

dd {
  border-radius: 4px;
}
</style>
