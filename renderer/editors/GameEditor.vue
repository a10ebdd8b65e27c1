<script setup lang="ts">
import { file } from '../store/document';
import FacilitiesEditor from './forms/FacilitiesEditor.vue';
import ListEditor from './forms/ListEditor.vue';
import { isGraphFile } from './graph/graph';
import GraphEditor from './graph/GraphEditor.vue';
import TableEditor from './table/TableEditor.vue';
</script>

<template>
  <div :key="file.kind" class="game-editor">
    <TableEditor v-if="file.kind === 'table'" :file="file" />
    <FacilitiesEditor v-else-if="file.kind === 'facilities'" :file="file" />
    <GraphEditor v-else-if="isGraphFile(file)" :file="file" />
    <ListEditor v-else :file="file" />
  </div>
</template>

<style scoped>
.game-editor {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.game-editor :deep(.editor-form) {
  display: grid;
  align-content: start;
  gap: var(--space-4);
  padding: var(--space-3) var(--space-4);
  overflow: auto;
}
</style>
