<script setup lang="ts">
import { computed, onMounted, ref, watch } from 'vue';
import { playerName, type TableFile } from '../../../app/game/file';
import { counted } from '../../../app/text/amounts';
import { importText } from '../../opening';
import { edit } from '../../store/document';
import { highlightedGroup } from '../../store/ui';
import DataGrid from '../grid/DataGrid.vue';
import { filterSheet, type Position } from '../grid/sheet';
import { namesReader } from '../names';
import { unlistedGroups, withAllGroups } from './edits';
import { tableRows } from './groups';
import { useScan } from './scan';
import { entryMark, tableSheet } from './sheet';
import { betterSplit } from './splits';

/** Larger tables are searched for marks only when the filter asks for them. */
const COUNTED_ROWS = 2 ** 14;

const props = defineProps<{ file: TableFile }>();
const grid = ref<InstanceType<typeof DataGrid> | null>(null);
const table = computed(() => tableRows(props.file));
const names = computed(() => props.file.players.map(playerName));
const unlisted = computed(() => unlistedGroups(props.file).length);
const worse = computed(() => (props.file.sense === 'cost' ? 'dearer' : 'poorer'));

type Flaw = 'blank' | 'split';
const flaw = ref<Flaw | null>(null);
const player = ref<string | null>(null);
watch(
  names,
  (now) => player.value !== null && !now.includes(player.value) && (player.value = null),
);

function flawTest(kind: Flaw | null): (row: number) => boolean {
  const [{ file }, rows] = [props, table.value];
  if (kind === 'blank') return (row) => entryMark(file, rows, row) !== undefined;
  if (kind === 'split') return (row) => betterSplit(rows, file.sense, row) !== null;
  return () => true;
}

function playerTest(name: string | null): (row: number) => boolean {
  if (name === null) return () => true;
  const { members, groups } = table.value;
  const masks = groups()?.masks;
  const bit = 1 << names.value.indexOf(name);
  return (row) => (masks?.[row] ? (masks[row] & bit) !== 0 : members(row).includes(name));
}

// A row that has just been mended stays in view: only a new filter, or new rows, filter again.
const filtered = useScan([player, flaw, () => table.value.count], () => {
  if (player.value === null && flaw.value === null) return null;
  const [hasPlayer, hasFlaw] = [playerTest(player.value), flawTest(flaw.value)];
  return { count: table.value.count, test: (row) => hasPlayer(row) && hasFlaw(row) };
});
const [blanks, splits] = (['blank', 'split'] as const).map((kind) =>
  useScan([table], () =>
    table.value.count > COUNTED_ROWS ? null : { count: table.value.count, test: flawTest(kind) },
  ),
);

const wholeSheet = computed(() => tableSheet(props.file, table.value));
const sheet = computed(() =>
  filtered.value ? filterSheet(wholeSheet.value, filtered.value.rows) : wholeSheet.value,
);

const summary = computed(() => {
  const all = counted(table.value.count, 'group');
  if (filtered.value) {
    const { rows, done } = filtered.value;
    return `${rows.length.toLocaleString()} of ${all}${done ? '' : ', still looking…'}`;
  }
  const [blank, split] = [blanks, splits].map((scan) => scan.value?.rows.length);
  return [
    all,
    blank && `${blank.toLocaleString()} to fill in`,
    split && `${split.toLocaleString()} ${worse.value} than a split`,
  ]
    .filter(Boolean)
    .join(' · ');
});

const lit = computed(() => new Set(highlightedGroup.value));
function isLit(row: number): boolean {
  if (lit.value.size === 0) return false;
  const members = table.value.members(filtered.value?.rows[row] ?? row);
  return members.length === lit.value.size && members.every((name) => lit.value.has(name));
}

/** Groups with their amounts are a game of their own, unless they are groups of these players. */
function divert(text: string, block: string[][], at: Position): boolean {
  if (block.length < 2 || block.every((cells) => cells.length < 2)) return false;
  const read = namesReader(names.value);
  const known = new Set(names.value);
  const fits = (cells: string[]) => cells.length <= 2 && read(cells[0]).every((n) => known.has(n));
  if (at.column === 0 && sheet.value.grows && block.slice(1).every(fits)) return false;
  importText(text);
  return true;
}

const toTop = () => grid.value?.show({ row: 0, column: 1 });
watch([player, flaw], toTop);
onMounted(toTop);
</script>

<template>
  <div class="toolbar filters">
    <select v-model="flaw" aria-label="Show">
      <option :value="null">All groups</option>
      <option value="blank">Groups to fill in</option>
      <option value="split">Groups {{ worse }} than a split</option>
    </select>
    <select v-model="player" aria-label="Filter by player">
      <option :value="null">with any player</option>
      <option v-for="name in names" :key="name" :value="name">with {{ name }}</option>
    </select>
  </div>
  <DataGrid
    ref="grid"
    label="Groups"
    :sheet="sheet"
    :summary="summary"
    :is-lit="isLit"
    :divert="divert"
  >
    <button
      v-if="unlisted > 0"
      class="button quiet"
      title="Add a blank row for each group that is not listed"
      @click="edit('List every group', withAllGroups(file))"
    >
      List {{ unlisted.toLocaleString() }} more
    </button>
  </DataGrid>
</template>

<style scoped>
.filters select {
  flex: 0 1 220px;
  min-width: 0;
}
</style>
