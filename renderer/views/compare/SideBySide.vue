<script setup lang="ts">
/** The ticked splits player by player, and every split with its worst-off group. */
import { computed } from 'vue';
import { dotPlot } from '../../../app/charts/dot-plot';
import type { ChartOptions } from '../../../app/charts/figure';
import { selectedPlayer } from '../../store/ui';
import ChartFigure from '../parts/ChartFigure.vue';
import DataTable from '../parts/DataTable.vue';
import { isSmall, players, unitNote } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';
import { decimalsOf, roundedSplit } from '../parts/numbers';
import RoundingNote from '../parts/RoundingNote.vue';
import type { Table } from '../parts/table';
import { isFresh, isShown, splitEntries, useSplits, withSplits } from './splits';
import SplitVerdicts from './SplitVerdicts.vue';

const ticked = computed(() => splitEntries.value.filter(isShown));
const queue = useSplits(() =>
  isSmall.value ? [...new Set([...ticked.value, ...splitEntries.value])] : ticked.value,
);
const shown = computed(() => withSplits(ticked.value));
const dimmed = computed(() => !shown.value.every(isFresh));

const printed = computed(() => {
  const decimals = decimalsOf(shown.value.flatMap(({ split }) => split.shares));
  return shown.value.map(({ split }) => roundedSplit(split, decimals));
});

const table = computed((): Table<string> => {
  const columns = shown.value.map(({ title, hint }, k) => {
    const { cell, footer } = printed.value[k];
    return { title, hint: `${title}. ${hint}`, numeric: true, cell, footer };
  });
  return {
    title: 'Shares side by side',
    note: unitNote.value,
    rows: players.value,
    columns: [
      { title: 'Player', cell: (text) => ({ text }), footer: { text: 'Total' } },
      ...columns,
    ],
  };
});

function draw(options: ChartOptions) {
  const splits = shown.value.map(({ title, split }) => ({
    name: title,
    shares: split.shares.map(({ value }) => value),
  }));
  return dotPlot({ players: players.value, splits }, options);
}
</script>

<template>
  <JobStatus :job="queue" label="Working out" />
  <DataTable
    v-if="shown.length > 0"
    :class="{ outdated: dimmed }"
    :table="table"
    :is-picked="(player) => player === selectedPlayer"
    :pick="(player) => (selectedPlayer = player)"
  />
  <RoundingNote :splits="printed" />
  <SplitVerdicts />
  <ChartFigure v-if="shown.length > 0" :class="{ outdated: dimmed }" :draw="draw" />
</template>
