<script setup lang="ts">
/** Each amount of the game moved down and up on its own, and what that does to one share. */
import { computed } from 'vue';
import type { ChartOptions } from '../../../app/charts/figure';
import { bySwing, tornadoChart, type Swing } from '../../../app/charts/tornado';
import { percentText } from '../../../app/text/amounts';
import { groupLabeller } from '../../editors/table/labels';
import { useJob } from '../../jobs';
import ChartFigure from '../parts/ChartFigure.vue';
import { currentPlayer, players, unitNote } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';
import { inWindow } from '../parts/messages';
import { amountColumns, inexact, locale } from '../parts/numbers';
import PlayerPicker from '../parts/PlayerPicker.vue';
import { textColumn } from '../parts/table';
import PercentField from './PercentField.vue';
import StartNotice from './StartNotice.vue';
import { onRule, percent, useStart } from './study';

const { waiting, input, start } = useStart(
  () => onRule.value && { ...onRule.value, percent: String(percent.value) },
  () => players.value.length <= 8,
);
const job = useJob('swings', input);

const tornado = computed(() => {
  const result = job.result.value;
  const i = result?.players.indexOf(currentPlayer.value) ?? -1;
  if (!result || i < 0 || result.inputs.length === 0) return null;
  const swings = result.inputs.map(({ label, amount, down, up }) => ({
    label,
    amount,
    lowered: down?.[i] ?? null,
    raised: up?.[i] ?? null,
  }));
  return { player: currentPlayer.value, base: result.base[i], percent: result.percent, swings };
});

/** A table's groups are labelled as in its editor: cut in the middle, they would look alike. */
function draw(options: ChartOptions) {
  const data = tornado.value!;
  if (job.input.value!.file.kind !== 'table') return tornadoChart(data, options);
  const labelOf = groupLabeller(job.result.value!.players);
  const swings = data.swings.map((swing) => ({
    ...swing,
    label: labelOf(swing.label.split(' + '), options.width / 3),
  }));
  return tornadoChart({ ...data, swings }, options);
}

function data() {
  const { player, base, swings, percent } = tornado.value!;
  const rows = bySwing(swings, base);
  const by = percentText(percent, { locale });
  const columns = [
    textColumn<Swing>('Amount moved', ({ label }) => label),
    ...amountColumns(rows, { From: ({ amount }) => inexact(amount) }),
    ...amountColumns<Swing>(rows, {
      [`Share, ${by} lower`]: ({ lowered }) => inexact(lowered),
      [`Share, ${by} higher`]: ({ raised }) => inexact(raised),
    }),
  ];
  return { title: `Share of ${player}`, note: unitNote.value, rows, columns };
}
</script>

<template>
  <div class="controls">
    <PlayerPicker label="The share of" />
    <PercentField label="Move each by (%)" />
  </div>
  <StartNotice v-if="waiting" @start="start">
    This solves the game twice for each of its amounts.
  </StartNotice>
  <JobStatus :job="job" label="Moving the amounts" />
  <div v-if="job.result.value" class="stack" :class="{ outdated: waiting || job.outdated.value }">
    <ChartFigure v-if="tornado" :draw="draw" :data="data" />
    <div class="prose">
      <h2>Over all players</h2>
      <p>{{ inWindow(job.result.value.sentences.join(' ')) }}</p>
    </div>
  </div>
</template>
