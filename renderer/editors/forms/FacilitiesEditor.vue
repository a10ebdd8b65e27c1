<script setup lang="ts">
import { computed, ref } from 'vue';
import type { FacilitiesFile } from '../../../app/game/file';
import EditorTabs from '../EditorTabs.vue';
import DataGrid from '../grid/DataGrid.vue';
import PlayersGrid from '../players/PlayersGrid.vue';
import CurveEditor from './CurveEditor.vue';
import { facilitySheet } from './facilities';

const props = defineProps<{ file: FacilitiesFile }>();

const TABS = [
  { id: 'facilities', label: 'Facilities', keys: ['facilities'] },
  { id: 'players', label: 'Players', keys: ['players'] },
];

const grid = ref<InstanceType<typeof DataGrid> | null>(null);
const sheet = computed(() => facilitySheet(props.file));
const chosen = computed(() => Math.min(grid.value?.active.row ?? 0, sheet.value.rowCount - 1));
</script>

<template>
  <EditorTabs :tabs="TABS">
    <template #facilities>
      <DataGrid
        ref="grid"
        label="Facilities"
        summary="A group pays for every facility that one of its members uses."
        :sheet="sheet"
        :is-lit="(row) => row === chosen"
      />
      <CurveEditor v-if="chosen >= 0" :key="chosen" :file="file" :index="chosen" />
    </template>
    <template #players><PlayersGrid /></template>
  </EditorTabs>
</template>
