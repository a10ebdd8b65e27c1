<script setup lang="ts">
/** Everything that leaves the app as a file: reports, the proof, the inputs and a blank workbook. */
import { computed, shallowRef } from 'vue';
import AppDialog from '../components/AppDialog.vue';
import { call } from '../gateway';
import { choice, file, title } from '../store/document';
import { outdated, problem, solution } from '../store/solution';
import { hasValidGame, players, sense } from '../views/parts/game';
import JobStatus from '../views/parts/JobStatus.vue';
import { chosenDecimals, locale } from '../views/parts/numbers';
import {
  comparedSplits,
  DATA,
  pickSection,
  reportFormat,
  REPORTS,
  sections,
  target,
} from './choices';
import { useMaking } from './making';

const emit = defineEmits<{ close: [] }>();
const close = () => emit('close');

const heading = shallowRef(title.value);
const sheetFormat = shallowRef<'xlsx' | 'csv'>('xlsx');
const picked = computed(() => sections.value.filter(({ picked }) => picked).map(({ id }) => id));

const saveAs = (ending: string, data: string | Uint8Array) =>
  call('saveFile', { name: title.value + ending, data });

const report = useMaking(
  'reportFile',
  (bytes, { format }) =>
    target.value === 'pdf'
      ? call('savePdf', { name: `${title.value}.pdf`, html: new TextDecoder().decode(bytes) })
      : saveAs(`.${format}`, bytes),
  close,
);
const others = {
  proof: useMaking('proofFile', (text) => saveAs('.proof.json', text), close),
  inputs: useMaking('gameSheets', (bytes, { format }) => saveAs(` inputs.${format}`, bytes), close),
  template: useMaking('blankWorkbook', (bytes) => saveAs(' to fill in.xlsx', bytes), close),
};
const making = computed(() =>
  reportFormat.value ? report : others[target.value as keyof typeof DATA],
);
const busy = computed(() => making.value.isBusy());

/** Why there is nothing to export, if so. */
const obstacle = computed(() => {
  if (target.value === 'template') return null;
  if (!hasValidGame.value) return 'The game is not complete yet. The editor shows what is missing.';
  if (target.value === 'inputs') return null;
  if (problem.value?.kind === 'not-applicable')
    return 'The chosen rule has no answer for this game.';
  if (target.value !== 'proof')
    return picked.value.length > 0 ? null : 'Choose at least one section.';
  if (!['nucleolus', 'prenucleolus'].includes(choice.value.rule)) {
    return 'Proofs are for the nucleolus and the prenucleolus. Choose one of them as the rule.';
  }
  const isNumerical = !outdated.value && solution.value?.status === 'numerical';
  return isNumerical ? 'These shares are numerical, so they have no proof.' : null;
});

function start() {
  if (obstacle.value || busy.value) return;
  const game = { file: file.value };
  if (reportFormat.value) {
    report.start({
      ...game,
      ...choice.value,
      ...comparedSplits(),
      format: reportFormat.value,
      sections: picked.value,
      decimals: chosenDecimals.value ?? undefined,
      title: heading.value,
      locale,
    });
  } else if (target.value === 'proof') others.proof.start({ ...game, ...choice.value });
  else if (target.value === 'inputs') others.inputs.start({ ...game, format: sheetFormat.value });
  else others.template.start({ ...game, players: players.value, sense: sense.value });
}
</script>

<template>
  <AppDialog title="Export" :width="720" @close="close">
    <form id="export-form" @submit.prevent="start">
      <fieldset class="targets" :disabled="busy">
        <legend class="visually-hidden">What to export</legend>
        <template v-for="(group, name) in { Report: REPORTS, Data: DATA }" :key="name">
          <span class="section-title">{{ name }}</span>
          <label
            v-for="(each, id) in group as Record<string, { title: string; summary: string }>"
            :key="id"
            class="option"
          >
            <input
              v-model="target"
              type="radio"
              name="target"
              :value="id"
              :autofocus="id === target"
            />
            <span
              >{{ each.title }} <span class="muted small">{{ each.summary }}</span></span
            >
          </label>
        </template>
      </fieldset>

      <fieldset v-if="reportFormat" class="details" :disabled="busy">
        <legend class="visually-hidden">Content of the report</legend>
        <label class="field">Title <input v-model="heading" /></label>
        <div>
          <label v-for="section in sections" :key="section.id" class="option">
            <input
              type="checkbox"
              :checked="section.picked"
              @change="pickSection(section.id, !section.picked)"
            />
            <span
              >{{ section.title }} <span class="muted small">{{ section.summary }}</span></span
            >
          </label>
        </div>
      </fieldset>
      <div v-else-if="target === 'proof'" class="details">
        <p>
          The proof lists the groups that pin the shares down, in exact fractions. With it and the
          game file, anyone can check the shares without trusting the solver:
        </p>
        <code>costshare verify GAME PROOF</code>
        <p class="muted">For the game file, use File, Save as Game File.</p>
      </div>
      <div v-else-if="target === 'inputs'" class="details">
        <p>The game with every digit as it was typed. Costshare opens the file again.</p>
        <label class="field">
          Format
          <select v-model="sheetFormat" :disabled="busy">
            <option value="xlsx">Excel workbook</option>
            <option value="csv">CSV</option>
          </select>
        </label>
      </div>
      <div v-else class="details">
        <p>
          A workbook with a row for every group of these players, and an empty column for its
          {{ sense }}. Open it in Costshare when it comes back.
        </p>
      </div>
    </form>

    <template #footer>
      <div class="status spacer">
        <p v-if="obstacle" class="muted" role="status">{{ obstacle }}</p>
        <JobStatus v-else :job="making" label="Exporting" />
      </div>
      <button type="button" class="button" @click="close">Cancel</button>
      <button
        type="submit"
        form="export-form"
        class="button primary"
        :disabled="!!obstacle || busy"
      >
        Export…
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: 250px 1fr;
  gap: var(--space-5);
  min-height: 440px;
}

fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

.section-title {
  display: block;
  padding: var(--space-1) var(--space-2);
}

.option + .section-title {
  margin-top: var(--space-3);
}

.option {
  display: flex;
  align-items: start;
  gap: var(--space-2);
  padding-block: 3px;
}

.option input {
  margin: 3px 0 0;
}

.option .muted {
  display: block;
}

.targets .option {
  padding: 6px var(--space-2);
  border-radius: var(--radius);
}

.targets .option:has(:checked) {
  background: var(--accent-soft);
}

.details {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  padding-top: var(--space-1);
}

code {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  font-family: var(--font-mono);
}

.status {
  min-width: 0;
}
</style>
