<script setup lang="ts">
/** Groups and how they fare. The one that is picked lights up in the editor. */
import { computed } from 'vue';
import type { Standing } from '../../../app/analysis/check';
import DataTable from './DataTable.vue';
import { sense, unitNote } from './game';
import { groupColumn, isLit, light } from './groups';
import { amountColumns, decimalsOf, marginColumn } from './numbers';
import type { Table } from './table';

const { title, groups } = defineProps<{ title: string; groups: readonly Standing[] }>();

const table = computed((): Table<Standing> => ({
  title,
  note: unitNote.value,
  rows: groups,
  columns: [
    groupColumn('Group', (group) => group),
    ...amountColumns(
      groups,
      {
        Alone: ({ alone }) => alone,
        [sense.value === 'cost' ? 'Pays' : 'Gets']: ({ share }: Standing) => share,
      },
      decimalsOf(groups),
    ),
    { ...marginColumn('Margin', groups, (group) => group), strong: true },
  ],
}));
</script>

<template>
  <DataTable :table="table" :is-picked="isLit" :pick="light" />
</template>
