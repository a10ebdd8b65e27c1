<script setup lang="ts">
/** The table of edges or pairs, whose selection follows the map's and leads it. */
import { computed, onMounted, ref, watch } from 'vue';
import { counted } from '../../../app/text/amounts';
import DataGrid from '../grid/DataGrid.vue';
import { capitalised } from '../wording';
import type { Board } from './board';
import { linkSheet } from './sheet';

const { board } = defineProps<{ board: Board }>();
const { selection, graph, terms } = board;
const grid = ref<InstanceType<typeof DataGrid> | null>(null);
const sheet = computed(() => linkSheet(board.file.value));

const AMOUNT_COLUMN = 2;
let picked = selection.value.links;

function onPick(rows: number[]): void {
  board.select([], rows);
  picked = selection.value.links;
}

function follow(): void {
  const { links } = selection.value;
  const [row] = links;
  if (links.size !== 1 || links === picked || row === grid.value?.active.row) return;
  grid.value?.show({ row, column: AMOUNT_COLUMN });
}
watch(() => [...selection.value.links].join(), follow);
onMounted(follow);

function isLit(row: number): boolean {
  const { nodes, links } = selection.value;
  return (
    links.has(row) || !!graph.value.ends[row]?.some((end) => nodes.has(graph.value.names[end]))
  );
}
</script>

<template>
  <DataGrid
    ref="grid"
    :label="capitalised(terms.list)"
    :sheet="sheet"
    :summary="`${counted(sheet.rowCount, terms.link)} · ${counted(graph.names.length, terms.node)}`"
    :is-lit="isLit"
    @pick="onPick"
  />
</template>
