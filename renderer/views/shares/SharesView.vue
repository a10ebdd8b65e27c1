<script setup lang="ts">
/** Who pays what, and whether anybody would walk away. */
import { computed } from 'vue';
import type { ChartOptions } from '../../../app/charts/figure';
import { shareChart } from '../../../app/charts/share-bars';
import { RULES, type RuleName } from '../../../app/rules/catalogue';
import { amountInWords } from '../../../app/text/amounts';
import { useJob } from '../../jobs';
import { activeView, selectedPlayer } from '../../store/ui';
import ChartFigure from '../parts/ChartFigure.vue';
import DataTable from '../parts/DataTable.vue';
import { isDimmed, onSolution, sense, unit, unitNote } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';
import { inWindow } from '../parts/messages';
import { chosenDecimals, locale, showFractions } from '../parts/numbers';
import RoundingNote from '../parts/RoundingNote.vue';
import StabilityVerdict from '../parts/StabilityVerdict.vue';
import { useExplanation } from '../why/explanation';
import { printedShares, shareColumns } from './share-table';

const job = useJob('shareSummary', () => onSolution.value);
const summary = job.result;
const solution = computed(() => job.input.value!.solution);

const printed = computed(() => printedShares(summary.value!));
const table = computed(() => ({
  title: 'Shares',
  note: unitNote.value,
  rows: summary.value!.players,
  columns: shareColumns(summary.value!, printed.value, sense.value),
}));

const rounding = useJob('roundingNotes', () => {
  const [given, decimals] = [job.input.value, chosenDecimals.value];
  return given && decimals !== null && !showFractions.value ? { ...given, decimals } : null;
});
const notes = computed(() => {
  const { unique, tolerance, gap, notes = [] } = solution.value;
  const size = (value: number) => value.toLocaleString(undefined, { maximumSignificantDigits: 2 });
  return [
    ...(unique === false ? ['Other splits satisfy this rule as well.'] : []),
    ...(tolerance ? [`A share may be off by up to ${size(tolerance)}.`] : []),
    ...(gap ? [`The run was stopped with a gap of ${size(gap)} still open.`] : []),
    ...notes.map(inWindow),
    ...((!rounding.outdated.value && rounding.result.value) || []),
  ];
});

const rule = computed(() => RULES[solution.value.rule as RuleName]);

const { limit } = useExplanation(() => selectedPlayer.value);

function draw(options: ChartOptions) {
  const bars = table.value.rows.map((row) => ({
    player: row.player,
    share: row.share.value,
    alone: row.alone.value,
    get label() {
      return printed.value.cell(row.player).text;
    },
  }));
  return shareChart({ sense: sense.value, rows: bars, selected: selectedPlayer.value }, options);
}
</script>

<template>
  <JobStatus :job="job" label="Adding up the savings" />
  <div v-if="summary" class="stack" :class="{ outdated: isDimmed(job) }">
    <StabilityVerdict :of="summary">
      <button type="button" class="link" @click="activeView = 'why'">Why?</button>
    </StabilityVerdict>
    <DataTable
      :table="table"
      :is-picked="({ player }) => player === selectedPlayer"
      :pick="({ player }) => (selectedPlayer = player)"
      @open="activeView = 'why'"
    >
      <template #actions>
        <select v-model="chosenDecimals" aria-label="Decimals" title="Decimals">
          <option :value="null">Auto decimals</option>
          <option v-for="count in [0, 1, 2, 3, 4, 6, 8]" :key="count" :value="count">
            {{ (0).toLocaleString(undefined, { minimumFractionDigits: count }) }}
          </option>
        </select>
        <button
          v-if="summary.status === 'proved'"
          type="button"
          class="button"
          title="Show the exact shares"
          :aria-pressed="showFractions"
          @click="showFractions = !showFractions"
        >
          Fractions
        </button>
      </template>
    </DataTable>
    <RoundingNote :splits="[printed]" />
    <div v-if="notes.length > 0" class="prose muted small">
      <p v-for="note in notes" :key="note">{{ note }}</p>
    </div>
    <ChartFigure :draw="draw" />
    <p class="prose muted small">{{ rule.title }}. {{ rule.summary }}</p>
    <p v-if="limit" class="notice pinned" role="status">
      <span class="spacer">
        The share of {{ selectedPlayer }} is limited by
        {{ limit.members.length === 1 ? 'what it can do alone' : limit.text }}, with a margin of
        {{ amountInWords(limit, { unit, locale }) }}.
      </span>
      <button type="button" class="link" @click="activeView = 'why'">More</button>
    </p>
  </div>
</template>
