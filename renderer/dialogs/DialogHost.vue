<script setup lang="ts">
import type { GameFile } from '../../app/game/file';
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
const parts = import.meta.glob(['../export/ExportDialog.vue'], { eager: true, import: 'default' });
const ExportDialog = parts['../export/ExportDialog.vue'] ?? 'div';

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
