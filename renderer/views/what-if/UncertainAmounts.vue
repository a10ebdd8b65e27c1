<script setup lang="ts">
/** All amounts drawn at random from a band, and the band that this gives each share. */
import { computed } from 'vue';
import { dotPlot } from '../../../app/charts/dot-plot';
import type { ChartOptions } from '../../../app/charts/figure';
import { useJob } from '../../jobs';
import ChartFigure from '../parts/ChartFigure.vue';
import DataTable from '../parts/DataTable.vue';
import { players, unitNote } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';
import { inWindow } from '../parts/messages';
import { amountColumns, inexact } from '../parts/numbers';
import { textColumn } from '../parts/table';
import PercentField from './PercentField.vue';
import StartNotice from './StartNotice.vue';
import { onRule, percent, useStart } from './study';

const { waiting, input, start } = useStart(
  () => onRule.value && { ...onRule.value, percent: String(percent.value) },
  () => players.value.length <= 8,
);
const job = useJob('spreads', input);
const rows = computed(() => job.result.value?.players ?? []);

const table = computed(() => ({
  title: 'Likely shares',
  note: unitNote.value,
  rows: rows.value,
  columns: [
    textColumn<(typeof rows.value)[number]>('Player', ({ player }) => player),
    ...amountColumns(rows.value, {
      Low: ({ low }) => inexact(low),
      Median: ({ median }) => inexact(median),
      High: ({ high }) => inexact(high),
    }),
  ],
}));

function draw(options: ChartOptions) {
  const splits = [
    { name: 'Low', shares: rows.value.map(({ low }) => low) },
    { name: 'Median', shares: rows.value.map(({ median }) => median) },
    { name: 'High', shares: rows.value.map(({ high }) => high) },
  ];
  const names = rows.value.map(({ player }) => player);
  const caption = 'The longer the line, the less certain that share is.';
  return dotPlot(
    { title: 'How far the shares may move', caption, players: names, splits },
    options,
  );
}
</script>

<template>
  <div class="controls"><PercentField label="Every amount may be off by (%)" /></div>
  <StartNotice v-if="waiting" @start="start">
    This solves the game many times, with amounts drawn at random.
  </StartNotice>
  <JobStatus :job="job" label="Drawing amounts" />
  <div v-if="job.result.value" class="stack" :class="{ outdated: waiting || job.outdated.value }">
    <DataTable v-if="rows.length > 0" :table="table" />
    <div class="prose">
      <p v-for="text in job.result.value.sentences" :key="text">{{ inWindow(text) }}</p>
    </div>
    <ChartFigure v-if="rows.length > 0" :draw="draw" />
  </div>
</template>
