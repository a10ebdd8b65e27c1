<script setup lang="ts">
/** A row for each rule and proposal: whether it is stable, and who fares worst under it. */
import { computed, shallowRef } from 'vue';
import DataTable from '../parts/DataTable.vue';
import { isSmall } from '../parts/game';
import { groupColumn, light } from '../parts/groups';
import { BLANK, marginColumn } from '../parts/numbers';
import type { Cell, Table } from '../parts/table';
import { isFresh, isShown, outcomeOf, splitEntries, ticks, type SplitEntry } from './splits';

const skipped = computed(() => splitEntries.value.filter((entry) => outcomeOf(entry).reason));
const rows = computed(() => splitEntries.value.filter((entry) => !outcomeOf(entry).reason));
const worstOf = (entry: SplitEntry) => outcomeOf(entry).split?.smallestMargin ?? null;

function stableCell(entry: SplitEntry): Cell {
  const { split } = outcomeOf(entry);
  if (!split) return BLANK;
  const { stable, verdict: tip } = split;
  if (stable === null) return { text: 'Unknown', tone: 'muted', tip };
  return { text: stable ? 'Yes' : 'No', value: Number(stable), tone: stable ? 'good' : 'bad', tip };
}

function titleCell(entry: SplitEntry): Cell {
  const status = outcomeOf(entry).split?.status ?? 'proved';
  const text = status === 'proved' ? entry.title : `${entry.title} (${status})`;
  return { text, tip: `${text}. ${entry.hint}` };
}

const worst = groupColumn('Worst-off group', worstOf);
const pendingCell = (entry: SplitEntry): Cell => ({
  ...BLANK,
  text: isShown(entry) || isSmall.value ? '…' : 'Tick to work out',
});

const table = computed((): Table<SplitEntry> => ({
  title: 'Rules and proposals',
  note: 'tick those to compare',
  rows: rows.value,
  columns: [
    { title: 'Split', cell: titleCell },
    {
      ...worst,
      cell: (entry) => (outcomeOf(entry).split ? worst.cell(entry) : pendingCell(entry)),
    },
    marginColumn('Its margin', rows.value, worstOf),
    { title: 'Stable', hint: 'No group does better alone', numeric: true, cell: stableCell },
  ],
}));
const dimmed = computed(() => rows.value.some((row) => outcomeOf(row).split && !isFresh(row)));

const pickedId = shallowRef<string>();
function pick(entry: SplitEntry) {
  pickedId.value = entry.id;
  light(worstOf(entry));
}
</script>

<template>
  <DataTable
    :class="{ outdated: dimmed }"
    :table="table"
    :is-picked="({ id }) => id === pickedId"
    :pick="pick"
  >
    <template #column-0="{ row, cell }">
      <label class="tick">
        <input type="checkbox" :checked="isShown(row)" @change="ticks.set(row.id, !isShown(row))" />
        <span class="truncate">{{ cell.text }}</span>
      </label>
    </template>
  </DataTable>
  <details v-if="skipped.length > 0">
    <summary>No answer for this game: {{ skipped.map(({ title }) => title).join(', ') }}</summary>
    <dl class="prose">
      <div v-for="entry in skipped" :key="entry.id">
        <dt>{{ entry.title }}</dt>
        <dd>{{ outcomeOf(entry).reason }}</dd>
      </div>
    </dl>
  </details>
</template>
