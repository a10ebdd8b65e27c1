<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import { unpackGame } from '../../app/desktop/packed-game';
import AppDialog from '../components/AppDialog.vue';
import { call } from '../gateway';
import { dateText } from '../library/dates';
import { save, scenarioId } from '../store/autosave';
import { editContent } from '../store/document';
import { notify } from '../store/ui';
import EntryList from './EntryList.vue';

const emit = defineEmits<{ close: [] }>();

const scenario = scenarioId.value;
const entries = shallowRef<{ id: number; title: string; detail: string; pinned: number }[]>();

onMounted(async () => {
  await save();
  const versions = scenario === null ? [] : await call('listVersions', scenario);
  entries.value = versions.map((version) => ({
    ...version,
    title: dateText(version.saved),
    detail: version.label,
  }));
});

async function restore(id: number) {
  const { game, proposals } = await call('readVersion', id);
  const file = await unpackGame(game);
  // Otherwise the restored state would take the place of the present one.
  await call('pinVersion', scenario!);
  if (scenario !== scenarioId.value) return;
  editContent('Restore an earlier version', { file, proposals });
  emit('close');
  notify('The earlier version is restored.');
}
</script>

<template>
  <AppDialog title="Earlier versions" @close="emit('close')">
    <EntryList
      v-if="entries"
      v-slot="{ entry, index }"
      :entries="entries"
      when-empty="Versions need an open library."
    >
      <span v-if="index === 0" class="badge good">Current</span>
      <template v-else>
        <span v-if="entry.pinned" class="badge">Kept</span>
        <button type="button" class="button" @click="restore(entry.id)">Restore</button>
      </template>
    </EntryList>
    <template #footer>
      <p class="muted small spacer">
        A version is made for every five minutes of editing. Restoring one keeps the current one.
      </p>
    </template>
  </AppDialog>
</template>
