<script setup lang="ts">
/** How the methods get to their answers, live while they run and step by step afterwards. */
import { computed, shallowRef, watch } from 'vue';
import { convergenceCurves } from '../../../app/charts/convergence';
import { RULES } from '../../../app/rules/catalogue';
import { figure } from '../../../app/text/amounts';
import { gameFile } from '../../store/document';
import { solution, solveAgain, solving } from '../../store/solution';
import { hasValidGame, players, unit } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';
import { locale } from '../parts/numbers';
import SurplusMap from '../surpluses/SurplusMap.vue';
import CurveChart from './CurveChart.vue';
import { useRuns } from './runs';
import { stepText } from './step-text';

const { ticked, overlays, runs } = useRuns();

const traced = computed(() =>
  runs.value.flatMap(({ name, job }) => {
    const steps = job.steps.value;
    const fits = hasValidGame.value && steps[0]?.shares.length === players.value.length;
    const numbers = steps.map(({ number }) => number);
    return fits ? { name, steps, numbers, running: job.running.value } : [];
  }),
);

const followedName = shallowRef<string>();
const followed = computed(
  () => traced.value.find(({ name }) => name === followedName.value) ?? traced.value.at(-1),
);
/** A single step makes no curve. */
const hasCurves = computed(() => traced.value.some(({ steps }) => steps.length > 1));
const charts = computed(() =>
  convergenceCurves({
    players: players.value,
    runs: traced.value,
    followed: traced.value.indexOf(followed.value!),
  }),
);

/** Null keeps to the last step, also while more arrive. */
const held = shallowRef<number | null>(null);
watch([gameFile, () => followed.value?.name], () => (held.value = null));
const last = computed(() => (followed.value?.steps.length ?? 0) - 1);
const position = computed({
  get: () => Math.min(held.value ?? Infinity, last.value),
  set: (index) => (held.value = index < last.value ? index : null),
});
const step = computed(() => followed.value?.steps[position.value]);
const stepNumber = computed(() => followed.value?.numbers[position.value] ?? 0);
const stepLabel = computed(() => {
  const [now, all] = [stepNumber.value, followed.value!.numbers[last.value]];
  return `Step ${figure(now, { locale })} of ${figure(all, { locale })}`;
});
</script>

<template>
  <fieldset class="controls">
    <legend class="muted small">Lay other methods over this run</legend>
    <label
      v-for="{ method, name, rule } in overlays"
      :key="method"
      class="tick"
      :title="`Computes: ${RULES[rule.value].title}`"
    >
      <input v-model="ticked" type="checkbox" :value="method" />{{ name }}
    </label>
  </fieldset>
  <JobStatus v-if="solving.running.value" :job="solving" label="Solving" />
  <template v-for="{ name, job, isOn } in overlays" :key="name">
    <JobStatus v-if="isOn.value" :job="job" :label="name" />
  </template>

  <template v-if="followed && step">
    <div class="stepper">
      <p v-if="traced.length === 1 && !hasCurves && !followed.running">
        This took a single step. Tick a method to watch it solve the same game.
      </p>
      <div v-else class="controls">
        <select
          v-if="traced.length > 1"
          aria-label="Run to step through"
          :value="followed.name"
          @change="followedName = ($event.target as HTMLSelectElement).value"
        >
          <option v-for="{ name } in traced" :key="name">{{ name }}</option>
        </select>
        <input
          v-model.number="position"
          type="range"
          :max="last"
          aria-label="Step"
          :aria-valuetext="stepLabel"
        />
        <span class="number">{{ stepLabel }}</span>
      </div>
      <p class="muted small">{{ stepText(step, players, { locale, unit }) }}</p>
    </div>
    <div class="charts">
      <template v-if="hasCurves">
        <CurveChart
          v-for="chart in charts"
          :key="chart.title"
          :chart="chart"
          :cursor="stepNumber"
        />
      </template>
      <div v-if="players.length > 1 && (!followed.running || held !== null)" class="stack">
        <SurplusMap :file="gameFile" :shares="step.shares" />
      </div>
    </div>
  </template>
  <div v-else-if="solution && !runs.some(({ job }) => job.running.value)" class="empty">
    <template v-if="solving.result.value === solution">
      <p>This answer was found directly, so there are no steps to show.</p>
      <p>Tick a method to watch it solve the same game.</p>
    </template>
    <template v-else>
      <p>This answer was stored without its steps.</p>
      <button type="button" class="link" @click="solveAgain">Solve again</button>
    </template>
  </div>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0 var(--space-2);
  border: 0;
}

fieldset.controls {
  gap: var(--space-1) var(--space-4);
}

legend {
  padding: 0 0 var(--space-1);
}

.stepper {
  position: sticky;
  top: calc(-1 * var(--space-3));
  z-index: 3;
  padding: var(--space-2);
  border-block: 1px solid var(--border);
  background: var(--surface);
}

.stepper .controls {
  flex-wrap: nowrap;
  align-items: center;
}

.stepper select {
  max-width: 35%;
}

.stepper input {
  flex: 1;
  min-width: 0;
}

.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
  gap: var(--space-3);
}
</style>
