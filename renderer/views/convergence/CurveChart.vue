<script setup lang="ts">
import type { ChartOptions } from '../../../app/charts/figure';
import { lineChart, type Curves } from '../../../app/charts/line-chart';
import ChartFigure from '../parts/ChartFigure.vue';
import { unitNote } from '../parts/game';
import { amountCell, inexact } from '../parts/numbers';
import type { Table } from '../parts/table';

const { chart, cursor } = defineProps<{ chart: Curves; cursor?: number }>();

const draw = (options: ChartOptions) => lineChart({ ...chart, cursor }, options);

/** Values span many powers of ten here, so each has the decimals that it needs. */
function data(): Table<number> {
  const steps = new Set(chart.curves.flatMap(({ points }) => points.map(([step]) => step)));
  const columns = chart.curves.map(({ name, points }) => {
    const values = new Map(points);
    return {
      title: name,
      numeric: true,
      cell: (step: number) => amountCell(inexact(values.get(step))),
    };
  });
  return {
    title: chart.title,
    note: chart.up.amount ? unitNote.value : undefined,
    rows: [...steps].sort((a, b) => a - b),
    columns: [{ title: 'Step', cell: (step) => ({ text: String(step) }) }, ...columns],
  };
}
</script>

<template>
  <ChartFigure :draw="draw" :data="data" />
</template>
