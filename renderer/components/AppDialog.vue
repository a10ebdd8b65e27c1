<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';
import IconButton from './IconButton.vue';

const { width = 480 } = defineProps<{ title: string; width?: number }>();
const emit = defineEmits<{ close: [] }>();

const titleId = useId();
const dialog = useTemplateRef('dialog');
onMounted(() => dialog.value?.showModal());
// Closing hands the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog
    ref="dialog"
    :aria-labelledby="titleId"
    :style="{ width: `${width}px` }"
    @cancel.prevent="emit('close')"
  >
    <h2 :id="titleId" class="title truncate">{{ title }}</h2>
    <div class="body"><slot /></div>
    <div v-if="$slots.footer" class="footer"><slot name="footer" /></div>
    <IconButton class="close" icon="close" label="Close" @click="emit('close')" />
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  padding: 0;
  border: 0;
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
}

dialog[open] {
  display: flex;
  flex-direction: column;
}

dialog::backdrop {
  background: rgb(10 14 22 / 45%);
}

.title {
  flex: none;
  padding: var(--space-4) 56px var(--space-3) var(--space-5);
}

.body {
  min-height: 0;
  padding: var(--space-1) var(--space-5) var(--space-5);
  overflow: auto;
}

.footer {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: flex-end;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}

.close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-4);
}
</style>
