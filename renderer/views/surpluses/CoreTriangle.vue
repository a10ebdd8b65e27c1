<script setup lang="ts">
/** For three players: the core, the least core, and the point of each rule and proposal. */
import { computed } from 'vue';
import type { ChartOptions } from '../../../app/charts/figure';
import { triangleChart } from '../../../app/charts/triangle';
import { useJob } from '../../jobs';
import { isFresh, splitEntries, useSplits, withSplits } from '../compare/splits';
import ChartFigure from '../parts/ChartFigure.vue';
import { isDimmed, onGame, unitNote } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';
import { decimalsOf, roundedSplit } from '../parts/numbers';
import { textColumn } from '../parts/table';

const job = useJob('threePlayers', () => onGame.value);
const queue = useSplits(() => splitEntries.value);
const entries = computed(() => withSplits(splitEntries.value));

/** Splits that agree share one point, named after the first. */
const points = computed(() => {
  const byPlace = new Map<string, { titles: string[]; shares: number[] }>();
  for (const { title, split } of entries.value) {
    const shares = split.shares.map(({ value }) => value);
    const place = shares.map((share) => share.toPrecision(9)).join();
    byPlace.set(place, { shares, titles: [...(byPlace.get(place)?.titles ?? []), title] });
  }
  return [...byPlace.values()].map(({ titles: [first, ...rest], shares }) => ({
    name: rest.length > 1 ? `${first} and ${rest.length} more` : [first, ...rest].join(' and '),
    shares,
  }));
});

const draw = (options: ChartOptions) =>
  triangleChart({ ...job.result.value!, splits: points.value }, options);

function data() {
  const decimals = decimalsOf(entries.value.flatMap(({ split }) => split.shares));
  const rows = entries.value.map(({ title, split }) => ({
    title,
    ...roundedSplit(split, decimals),
  }));
  type Row = (typeof rows)[number];
  const shares = job.result.value!.players.map((title) => ({
    title,
    numeric: true,
    cell: (row: Row) => row.cell(title),
  }));
  const columns = [textColumn<Row>('Split', ({ title }) => title), ...shares];
  return { title: 'Points in the triangle', note: unitNote.value, rows, columns };
}
</script>

<template>
  <JobStatus :job="queue" label="Working out" />
  <ChartFigure
    v-if="job.result.value"
    :class="{ outdated: isDimmed(job) || !entries.every(isFresh) }"
    :draw="draw"
    :data="data"
  />
</template>
