<script setup lang="ts">
/** Groups and how they fare. The one that is picked lights up in the editor. */
import { computed } from 'vue';
import type { Standing } from '../../../app/analysis/check';
import DataTable from './DataTable.vue';
import { sense, unitNote } from './game';
import { groupColumn, isLit, light } from './groups';
import { amountColumn, marginCell } from './numbers';
import type { Table } from './table';

const { title, groups } = defineProps<{ title: string; groups: readonly Standing[] }>();

const table = computed((): Table<Standing> => ({
  title,
  note: unitNote.value,
  rows: groups,
  columns: [
    groupColumn('Group', (group) => group),
    amountColumn('Alone', groups, ({ alone }) => alone),
    amountColumn(sense.value === 'cost' ? 'Pays' : 'Gets', groups, ({ share }) => share),
    {
      ...amountColumn('Margin', groups, (group) => group, marginCell),
      hint: 'What the group saves by staying, also called its excess. Below 0 it does better alone.',
      strong: true,
    },
  ],
}));
</script>

<template>
  <DataTable :table="table" :is-picked="isLit" :pick="light" />
</template>
