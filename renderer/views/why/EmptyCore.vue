<script setup lang="ts">
/** The groups that cannot all be satisfied, and the subsidy that would do it. */
import { computed } from 'vue';
import type { EmptyCore } from '../../../app/analysis/explain';
import DataTable from '../parts/DataTable.vue';
import { unitNote } from '../parts/game';
import { groupColumn, isLit, light } from '../parts/groups';
import { amountColumns } from '../parts/numbers';
import type { Table } from '../parts/table';

const { proof } = defineProps<{ proof: EmptyCore }>();

const table = computed((): Table<EmptyCore['groups'][number]> => ({
  title: 'The groups that prove it',
  note: unitNote.value,
  rows: proof.groups,
  columns: [
    groupColumn('Group', (group) => group),
    ...amountColumns(proof.groups, { Alone: ({ alone }) => alone }),
    {
      title: 'Weight',
      hint: 'Taken with these weights, the groups hold every player exactly once.',
      numeric: true,
      cell: ({ weight: { value, exact } }) => ({ text: exact ?? value.toLocaleString(), value }),
    },
  ],
}));
</script>

<template>
  <div class="prose">
    <h2>Why no split is stable</h2>
    <p>{{ proof.sentences.join(' ') }}</p>
  </div>
  <DataTable :table="table" :is-picked="isLit" :pick="light" />
</template>
