<script setup lang="ts">
/** Networks, assignments and matchings: a map above, and tables in step with it below. */
import { ref } from 'vue';
import IconButton from '../../components/IconButton.vue';
import { edit } from '../../store/document';
import ChoiceList from '../ChoiceList.vue';
import EditorTabs from '../EditorTabs.vue';
import PlayersGrid from '../players/PlayersGrid.vue';
import { capitalised } from '../wording';
import { useBoard } from './board';
import type { GraphFile } from './graph';
import GraphMap from './GraphMap.vue';
import LinksGrid from './LinksGrid.vue';
import MapLegend from './MapLegend.vue';
import MapToolbar from './MapToolbar.vue';
import { useMapResults } from './results';
import { ROUTING_CHOICES } from './routings';

const props = defineProps<{ file: GraphFile }>();
const board = useBoard(props.file);
const results = useMapResults(board);

const { list } = board.terms;
const tabs = [
  { id: 'links', label: capitalised(list), keys: [list] },
  { id: 'players', label: 'Players', keys: ['players'] },
  ...(props.file.kind === 'network' ? [{ id: 'routing', label: 'Routing', keys: [] }] : []),
];

/** How much room the tables have. */
const room = ref<'none' | 'some' | 'all'>('some');
</script>

<template>
  <div v-if="room !== 'all'" class="drawing">
    <MapToolbar :board="board" :results="results" />
    <GraphMap :board="board" :results="results" />
    <MapLegend :board="board" :results="results" />
  </div>
  <div class="tables" :class="room">
    <EditorTabs :tabs="tabs" :folded="room === 'none'" @turn="room === 'none' && (room = 'some')">
      <template #actions>
        <IconButton
          class="upward"
          icon="chevron-down"
          label="More room for the table"
          :disabled="room === 'all'"
          @click="room = room === 'none' ? 'some' : 'all'"
        />
        <IconButton
          icon="chevron-down"
          label="More room for the map"
          :disabled="room === 'none'"
          @click="room = room === 'all' ? 'some' : 'none'"
        />
      </template>
      <template #links><LinksGrid :board="board" /></template>
      <template #players><PlayersGrid /></template>
      <template v-if="file.kind === 'network'" #routing>
        <div class="editor-form">
          <ChoiceList
            legend="What a group would pay on its own"
            :choices="ROUTING_CHOICES"
            :model-value="file.routing"
            @update:model-value="(routing) => edit('Change routing', { ...file, routing })"
          />
        </div>
      </template>
    </EditorTabs>
  </div>
</template>

<style scoped>
.drawing,
.tables {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.tables:not(.all) {
  flex: none;
  border-top: 1px solid var(--border);
}

.tables.some {
  height: max(222px, 34%);
}

.upward {
  rotate: 180deg;
}
</style>
