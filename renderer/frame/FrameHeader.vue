<script setup lang="ts">
import { askForName } from '../library/menus';
import { documentKey, redoLabel, title, undoLabel } from '../store/document';
import { openProject, otherScenarios, scenarioName } from '../store/library';
import { preferences } from '../store/preferences';
import CommandButton from './CommandButton.vue';

function renameProject() {
  if (openProject.value) askForName({ type: 'project', id: openProject.value.id }, title.value);
}
</script>

<template>
  <header>
    <CommandButton
      command="view.library"
      icon="sidebar"
      :label="preferences.libraryShown ? 'Hide library' : 'Show library'"
    />
    <template v-if="documentKey">
      <h1 class="truncate" :title="title" @dblclick="renameProject">{{ title }}</h1>
      <span v-if="otherScenarios.length > 0" class="badge scenario">
        <span class="truncate">{{ scenarioName }}</span>
      </span>
      <span class="spacer" />
      <CommandButton
        command="edit.undo"
        icon="undo"
        label="Undo"
        :detail="undoLabel ? `Undo: ${undoLabel}` : undefined"
        :disabled="undoLabel === null"
      />
      <CommandButton
        command="edit.redo"
        icon="redo"
        label="Redo"
        :detail="redoLabel ? `Redo: ${redoLabel}` : undefined"
        :disabled="redoLabel === null"
      />
      <span class="rule" />
      <CommandButton command="project.details" icon="notes" label="Notes and unit" />
      <CommandButton command="project.versions" icon="history" label="Earlier versions" />
      <CommandButton command="project.scenario" icon="scenario" label="Copy as new scenario" />
      <span class="rule" />
      <CommandButton command="file.export" icon="export" label="Export" worded class="primary" />
    </template>
    <template v-else>
      <span class="spacer" />
      <CommandButton command="help.glossary" icon="book" label="Glossary" worded class="quiet" />
    </template>
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  height: 48px;
  padding: 0 var(--space-3) 0 var(--space-2);
  border-bottom: 1px solid var(--border);
}

h1 {
  margin: 0 var(--space-1);
}

.scenario {
  flex: none;
  max-width: 200px;
}

.rule {
  flex: none;
  width: 1px;
  height: 18px;
  margin: 0 6px;
  background: var(--border);
}
</style>
