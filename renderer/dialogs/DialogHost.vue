<script setup lang="ts">
import type { GameFile } from '../../app/game/file';
import ExportDialog from '../export/ExportDialog.vue';
import type { Source } from '../gateway';
import ImportPreview from '../import/ImportPreview.vue';
import { nameOf } from '../opening';
import { createProject } from '../store/library';
import { dialog } from '../store/ui';
import BinDialog from './BinDialog.vue';
import DetailsDialog from './DetailsDialog.vue';
import GlossaryDialog from './GlossaryDialog.vue';
import NewProjectDialog from './NewProjectDialog.vue';
import RenameDialog from './RenameDialog.vue';
import SettingsDialog from './SettingsDialog.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';
import UnsavedDialog from './UnsavedDialog.vue';
import VersionsDialog from './VersionsDialog.vue';

/** The dialogs that need nothing but the stores. */
const PLAIN = {
  new: NewProjectDialog,
  export: ExportDialog,
  details: DetailsDialog,
  versions: VersionsDialog,
  bin: BinDialog,
  settings: SettingsDialog,
  shortcuts: ShortcutsDialog,
};

const close = () => (dialog.value = null);

function finishImport(file: GameFile, source: Source) {
  close();
  return createProject(file, nameOf(source));
}
</script>

<template>
  <template v-if="dialog">
    <ImportPreview
      v-if="dialog.name === 'import'"
      :key="dialog.source.name"
      :source="dialog.source"
      @done="finishImport($event, dialog.source)"
      @cancel="close"
    />
    <GlossaryDialog v-else-if="dialog.name === 'glossary'" :term="dialog.term" @close="close" />
    <RenameDialog
      v-else-if="dialog.name === 'rename'"
      :title="dialog.title"
      :text="dialog.text"
      :rename="dialog.rename"
      @close="close"
    />
    <UnsavedDialog v-else-if="dialog.name === 'unsaved'" :answer="dialog.answer" @close="close" />
    <component :is="PLAIN[dialog.name]" v-else @close="close" />
  </template>
</template>
