<script setup lang="ts">
import { watchEffect } from 'vue';
import DialogHost from '../dialogs/DialogHost.vue';
import LibraryPanel from '../library/LibraryPanel.vue';
import { dragsFile } from '../opening';
import { documentKey, title } from '../store/document';
import { preferences } from '../store/preferences';
import ContextMenu from './ContextMenu.vue';
import FrameHeader from './FrameHeader.vue';
import StatusLine from './StatusLine.vue';
import StorageNotice from './StorageNotice.vue';
import ToastMessage from './ToastMessage.vue';
import WelcomeScreen from './WelcomeScreen.vue';
import WorkBench from './WorkBench.vue';

watchEffect(
  () => (document.title = documentKey.value ? `${title.value} – Costshare` : 'Costshare'),
);
</script>

<template>
  <div class="frame">
    <LibraryPanel v-show="preferences.libraryShown" />
    <div class="column">
      <FrameHeader />
      <main>
        <StorageNotice />
        <WorkBench v-if="documentKey" :key="documentKey" />
        <WelcomeScreen v-else />
      </main>
      <StatusLine v-if="documentKey" />
    </div>
  </div>
  <div v-if="dragsFile" class="drop">Drop the file to open it as a new project</div>
  <DialogHost />
  <ContextMenu />
  <ToastMessage />
</template>

<style scoped>
.frame {
  display: flex;
  height: 100%;
}

.column,
main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.drop {
  position: fixed;
  inset: var(--space-2);
  z-index: 100;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: var(--accent-soft);
  color: var(--accent-text);
  font-size: var(--text-title);
  opacity: 0.94;
  pointer-events: none;
}
</style>
