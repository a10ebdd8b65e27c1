<script setup lang="ts">
/** The shares of two games side by side, matched by name. */
import { computed } from 'vue';
import type { Scenarios, ShareChange } from '../../../app/analysis/what-if';
import { dotPlot } from '../../../app/charts/dot-plot';
import type { ChartOptions } from '../../../app/charts/figure';
import ChartFigure from '../parts/ChartFigure.vue';
import DataTable from '../parts/DataTable.vue';
import { unitNote } from '../parts/game';
import { BLANK, changeCell, decimalsOf, percentCell, roundedSplit } from '../parts/numbers';
import RoundingNote from '../parts/RoundingNote.vue';
import type { Table } from '../parts/table';

const { of, titles } = defineProps<{ of: Scenarios; titles: [before: string, after: string] }>();

const printed = computed(() => {
  const decimals = decimalsOf([...of.before.shares, ...of.after.shares]);
  return [of.before, of.after].map((split) => roundedSplit(split, decimals));
});

const table = computed((): Table<ShareChange> => {
  const [before, after] = printed.value;
  const { decimals } = before;
  const change = ({ player }: ShareChange) => {
    const [from, to] = [before.amount(player), after.amount(player)];
    return from && to
      ? changeCell(to.sub(from), decimals)
      : { ...BLANK, text: to ? 'joins' : 'leaves' };
  };
  return {
    title: `${of.after.title} in both`,
    note: unitNote.value,
    rows: of.players,
    columns: [
      { title: 'Player', cell: ({ player }) => ({ text: player }), footer: { text: 'Total' } },
      ...[before, after].map(({ cell, footer }, k) => ({
        title: titles[k],
        numeric: true,
        cell: ({ player }: ShareChange) => cell(player),
        footer,
      })),
      {
        title: 'Change',
        numeric: true,
        strong: true,
        cell: change,
        footer: changeCell(after.total.sub(before.total), decimals),
      },
      {
        title: '%',
        hint: 'The change in per cent',
        numeric: true,
        cell: ({ percent }) => percentCell(percent),
      },
    ],
  };
});

const staying = computed(() => of.players.filter(({ before, after }) => before && after));

function draw(options: ChartOptions) {
  const splits = (['before', 'after'] as const).map((key, k) => ({
    name: titles[k],
    shares: staying.value.map((row) => row[key]!.value),
  }));
  const players = staying.value.map(({ player }) => player);
  const caption = 'The players who are in both games.';
  return dotPlot({ title: 'How the shares move', caption, players, splits }, options);
}
</script>

<template>
  <div class="stack">
    <DataTable :table="table" />
    <RoundingNote :splits="printed" />
    <p class="prose">{{ of.sentences.join(' ') }}</p>
    <ChartFigure v-if="staying.length > 0" :draw="draw" />
  </div>
</template>
