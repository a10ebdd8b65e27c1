<script setup lang="ts">
import { computed } from 'vue';
import { saveGameFile } from '../commands';
import AppIcon from '../components/AppIcon.vue';
import IconButton from '../components/IconButton.vue';
import { saveFailure } from '../store/autosave';
import { shelf, switchLibrary } from '../store/library';

const refusal = computed(() => shelf.value.refusal);
const dismiss = () => (shelf.value = { ...shelf.value, refusal: null });
</script>

<template>
  <div v-if="saveFailure" class="notice bad" role="alert">
    <AppIcon name="warning" />
    <p class="spacer">
      <strong>The library could not be saved.</strong> {{ saveFailure }} Your changes are still
      here, and saving is tried again every few seconds.
    </p>
    <button type="button" class="button" @click="saveGameFile">Save as game file…</button>
  </div>
  <div v-if="refusal" class="notice warn" role="alert">
    <AppIcon name="warning" />
    <div class="spacer">
      <p>
        <strong>The library was not opened, and is unchanged.</strong> {{ refusal.reason }}
        <template v-if="!shelf.open">Until one is open, save your work as game files.</template>
      </p>
      <p class="small">{{ refusal.path }}</p>
      <div class="choices">
        <button
          v-if="refusal.hasBackup"
          type="button"
          class="button"
          @click="switchLibrary('backup')"
        >
          Open a copy of its backup…
        </button>
        <button type="button" class="button" @click="switchLibrary('again')">Try again</button>
        <button type="button" class="button" @click="switchLibrary('open')">Open another…</button>
        <button type="button" class="button" @click="switchLibrary('new')">New library…</button>
      </div>
    </div>
    <IconButton v-if="shelf.open" class="dismiss" icon="close" label="Dismiss" @click="dismiss" />
  </div>
</template>

<style scoped>
.notice {
  padding: var(--space-3) var(--space-4);
  border-radius: 0;
}

.choices {
  display: flex;
  gap: var(--space-2);
  margin-top: var(--space-2);
}

.dismiss {
  align-self: start;
}
</style>
