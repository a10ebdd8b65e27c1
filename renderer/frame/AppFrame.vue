<script setup lang="ts">
import { watchEffect } from 'vue';
import DialogHost from '../dialogs/DialogHost.vue';
import LibraryPanel from '../library/LibraryPanel.vue';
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
</style>
