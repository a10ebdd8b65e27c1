<script setup lang="ts">
/** The smallest margins of the chosen rule's split against those of another. */
import { computed, shallowRef } from 'vue';
import type { Standing } from '../../../app/analysis/check';
import type { ChartOptions } from '../../../app/charts/figure';
import { marginChart } from '../../../app/charts/sorted-margins';
import { useJob } from '../../jobs';
import { chosenEntry, isFresh, outcomeOf, splitEntries, useSplits } from '../compare/splits';
import ChartFigure from '../parts/ChartFigure.vue';
import { isDimmed, isSmall, onGame, onSolution, solutionTitle, unitNote } from '../parts/game';
import { groupColumn } from '../parts/groups';
import JobStatus from '../parts/JobStatus.vue';
import { marginColumn } from '../parts/numbers';
import { textColumn } from '../parts/table';

const groups = computed(() => (isSmall.value ? 64 : 20));

const rivals = computed(() =>
  splitEntries.value.filter(({ id, source }) => source && id !== chosenEntry.value.id),
);
const rivalId = shallowRef<string>();
const rival = computed(
  () => rivals.value.find(({ id }) => id === rivalId.value) ?? rivals.value[0],
);
const queue = useSplits(() => [rival.value]);

const own = useJob('worstGroups', () => {
  if (!onSolution.value) return null;
  const { solution, ...given } = onSolution.value;
  return { ...given, split: solution, groups: groups.value };
});
const other = useJob('worstGroups', () => {
  const { split } = outcomeOf(rival.value);
  return split && isFresh(rival.value) ? { ...onGame.value!, split, groups: groups.value } : null;
});
const reason = computed(() => outcomeOf(rival.value).reason);

const lines = computed(() =>
  [
    { name: solutionTitle(onSolution.value!.solution), check: own.result.value },
    { name: rival.value.title, check: reason.value ? null : other.result.value },
  ].flatMap(({ name, check }) => (check ? { name, ...check } : [])),
);

function draw(options: ChartOptions) {
  const splits = lines.value.map(({ name, margins }) => ({
    name,
    margins: margins.map(({ value, text }) => ({ value, group: text })),
  }));
  return marginChart(splits, options);
}

function data() {
  const rows = lines.value.flatMap(({ name, margins }) =>
    margins.map((group) => ({ name, group })),
  );
  type Row = { name: string; group: Standing };
  const columns = [
    groupColumn<Row>('Group', ({ group }) => group),
    textColumn<Row>('Split', ({ name }) => name),
    marginColumn('Margin', rows, ({ group }) => group),
  ];
  return { title: 'Margins', note: unitNote.value, rows, columns };
}
</script>

<template>
  <div class="controls">
    <label class="field grow">
      Set against
      <select :value="rival.id" @change="rivalId = ($event.target as HTMLSelectElement).value">
        <option v-for="{ id, title } in rivals" :key="id" :value="id">{{ title }}</option>
      </select>
    </label>
  </div>
  <p v-if="reason" class="notice warn" role="status">{{ rival.title }}: {{ reason }}</p>
  <JobStatus :job="queue" label="Working out" />
  <JobStatus :job="own" label="Finding the worst-off groups" />
  <JobStatus :job="other" :label="`Finding the worst-off groups under ${rival.title}`" />
  <div
    v-if="lines.length > 0"
    class="stack"
    :class="{ outdated: isDimmed(own) || (!reason && other.outdated.value) }"
  >
    <ChartFigure :draw="draw" :data="data" />
    <p v-if="lines.some(({ marginsComplete }) => !marginsComplete)" class="prose muted small">
      The first group is the worst off of all. There are too many groups to list, so some that
      belong between the others may be missing.
    </p>
  </div>
</template>
