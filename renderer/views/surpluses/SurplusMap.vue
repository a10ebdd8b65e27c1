<script setup lang="ts">
/** The heat map at some shares, and the group behind the cell that is pointed at. */
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { ChartOptions } from '../../../app/charts/figure';
import { heatMap } from '../../../app/charts/heat-map';
import type { GameFile } from '../../../app/game/file';
import { amountInWords, figure } from '../../../app/text/amounts';
import { useJob } from '../../jobs';
import ChartFigure from '../parts/ChartFigure.vue';
import { unit, unitNote, wording } from '../parts/game';
import { light } from '../parts/groups';
import JobStatus from '../parts/JobStatus.vue';
import { inexact, locale, marginColumn } from '../parts/numbers';
import { textColumn } from '../parts/table';

const { file, shares } = defineProps<{ file: GameFile; shares: number[] }>();

/** With more players there are so many pairs that the user is asked first. */
const UNASKED = 150;

const asked = shallowRef(false);
const wanted = computed(() => asked.value || shares.length <= UNASKED);
const job = useJob('surplusMap', () => (wanted.value ? { ...wording.value, file, shares } : null));
const grid = job.result;

const cursor = shallowRef<{ row: number; column: number } | null>(null);
const cell = computed(
  () => cursor.value && grid.value?.cells[cursor.value.row]?.[cursor.value.column],
);
const behind = useJob('surplusGroup', () =>
  cell.value ? { ...job.input.value!, ...cell.value } : null,
);
const group = computed(() => (cell.value && !behind.outdated.value ? behind.result.value : null));
watch(group, light);

const reading = computed(() => {
  if (!cell.value) return 'Point at a cell, or use the arrow keys, to see the group behind it.';
  const [inside, outside] = [cell.value.inside, cell.value.outside].map(
    (i) => grid.value!.players[i],
  );
  const margin = amountInWords(cell.value.value, { locale, unit: unit.value });
  const who = group.value ? `, the margin of ${group.value.text}` : '';
  return `${inside} against ${outside}: ${margin}${who}.`;
});

const root = useTemplateRef('root');
const cellsBox = () => root.value!.querySelector('[data-cells]')!.getBoundingClientRect();
const outline = shallowRef<Record<string, string>>();

function moveTo(row: number, column: number) {
  const { length } = grid.value!.cells;
  if (Math.min(row, column) < 0 || Math.max(row, column) >= length) return;
  if (row === cursor.value?.row && column === cursor.value.column) return;
  cursor.value = { row, column };
  const [box, frame] = [cellsBox(), root.value!.getBoundingClientRect()];
  const side = box.width / length;
  const [left, top] = [box.x - frame.x + column * side, box.y - frame.y + row * side];
  outline.value = { left: `${left}px`, top: `${top}px`, width: `${side}px`, height: `${side}px` };
}

function onPointer({ clientX, clientY }: PointerEvent) {
  const box = cellsBox();
  const side = box.width / grid.value!.cells.length;
  moveTo(Math.floor((clientY - box.y) / side), Math.floor((clientX - box.x) / side));
}

/** A click gives the map the focus, which keeps the cell and its group while the pointer is away. */
function onLeave() {
  if (document.activeElement !== root.value) cursor.value = null;
}

function onKey(event: KeyboardEvent) {
  const moves = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  if (!(event.key in moves)) return;
  event.preventDefault();
  const [down, across] = moves[event.key as keyof typeof moves];
  const { row, column } = cursor.value ?? { row: 0, column: 0 };
  moveTo(row + down, column + across);
}

const draw = (options: ChartOptions) => heatMap(grid.value!, options);

function data() {
  const { players, cells } = grid.value!;
  const rows = cells.flat().filter((each) => each !== null);
  type Row = (typeof rows)[number];
  const columns = [
    textColumn<Row>('Player', ({ inside }) => players[inside]),
    textColumn<Row>('Against', ({ outside }) => players[outside]),
    marginColumn('Surplus', rows, ({ value }) => inexact(value)),
  ];
  return { title: 'Surpluses', note: unitNote.value, rows, columns };
}
</script>

<template>
  <div v-if="!wanted" class="notice">
    <span class="spacer">
      The heat map has {{ figure(shares.length * (shares.length - 1), { locale }) }} pairs of
      players, which can take a while.
    </span>
    <button type="button" class="button" @click="asked = true">Draw the heat map</button>
  </div>
  <JobStatus :job="job" label="Finding the surpluses" />
  <div
    v-if="grid && wanted"
    ref="root"
    class="map"
    :class="{ outdated: job.outdated.value }"
    role="group"
    aria-label="Heat map"
    tabindex="0"
    @pointermove="onPointer"
    @pointerleave="onLeave"
    @blur="cursor = null"
    @keydown.self="onKey"
  >
    <ChartFigure :draw="draw" :data="data">
      <p class="reading" :class="{ muted: !cell }" aria-live="polite">{{ reading }}</p>
    </ChartFigure>
    <div v-if="cell" class="cursor" :style="outline" />
  </div>
</template>

<style scoped>
.map {
  position: relative;
}

/* It stays in view while the pointer is on the top of a tall map. */
.reading {
  position: sticky;
  bottom: calc(-1 * var(--space-5));
  min-height: 46px;
  padding: var(--space-1) var(--space-2);
  background: var(--surface);
  overflow-wrap: anywhere;
}

.cursor {
  position: absolute;
  box-shadow:
    0 0 0 1px var(--surface),
    0 0 0 3px var(--text);
  pointer-events: none;
}
</style>
