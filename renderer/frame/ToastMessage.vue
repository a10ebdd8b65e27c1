<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import IconButton from '../components/IconButton.vue';
import { toast } from '../store/ui';

// A popover that is shown anew lies above any open dialog.
const box = useTemplateRef('box');
watch(box, (element) => element?.showPopover(), { flush: 'post' });

function act() {
  const { action } = toast.value!;
  toast.value = null;
  return action?.run();
}
</script>

<template>
  <div :role="toast?.tone === 'error' ? 'alert' : 'status'">
    <div v-if="toast" ref="box" :key="toast.message" class="toast" popover="manual">
      <AppIcon v-if="toast.tone === 'error'" class="error" name="warning" />
      <span>{{ toast.message }}</span>
      <button v-if="toast.action" type="button" class="button" @click="act">
        {{ toast.action.label }}
      </button>
      <IconButton icon="close" label="Dismiss message" @click="toast = null" />
    </div>
  </div>
</template>

<style scoped>
.toast {
  inset: auto 0 44px;
  display: flex;
  align-items: center;
  gap: var(--space-3);
  max-width: 640px;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border: 0;
  border-radius: var(--radius-large);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  color: inherit;
  overflow-wrap: anywhere;
}

.error {
  color: var(--bad);
}
</style>
