<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue';
import { edit, file } from '../store/document';

const emit = defineEmits<{ close: [] }>();

/** Each keystroke is an edit, so that closing the dialog in any way keeps the text. */
function change(key: 'unit' | 'notes' | 'citation', event: Event) {
  const { value } = event.target as HTMLInputElement;
  edit(`Change the ${key}`, { ...file.value, [key]: value || undefined }, key);
}
</script>

<template>
  <AppDialog title="Notes and unit" :width="560" @close="emit('close')">
    <div class="fields">
      <label class="field unit">
        Unit
        <input :value="file.unit" placeholder="EUR a year" @input="change('unit', $event)" />
      </label>
      <label class="field">
        Notes
        <textarea :value="file.notes" rows="8" @input="change('notes', $event)" />
      </label>
      <label class="field">
        Source of the figures
        <textarea :value="file.citation" rows="3" @input="change('citation', $event)" />
      </label>
    </div>
    <template #footer>
      <button type="button" class="button primary" @click="emit('close')">Done</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: var(--space-4);
}

.unit {
  width: 200px;
}
</style>
