<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { METHODS } from '../../app/rules/catalogue';
import { counted } from '../../app/text/amounts';
import AppIcon from '../components/AppIcon.vue';
import { isSaved, saveFailure, scenarioId } from '../store/autosave';
import { file } from '../store/document';
import { outdated, solution, solving } from '../store/solution';
import { openGlossary } from '../store/ui';
import { KIND_WORDS } from './kinds';

/** A solve that is over sooner than this never shows its progress. */
const PATIENCE_MILLISECONDS = 250;

const STATUS = {
  proved: { tone: 'good', icon: 'check', hint: 'Exact fractions that passed an exact check' },
  numerical: { tone: 'warn', icon: 'info', hint: 'Approximate, within a stated tolerance' },
  stopped: { tone: 'warn', icon: 'stop', hint: 'The best split found before the run ended' },
} as const;

const { running, progress } = solving;
const slow = shallowRef(false);
watch(
  running,
  (isRunning, _, onCleanup) => {
    slow.value = false;
    const timer = setTimeout(() => (slow.value = isRunning), PATIENCE_MILLISECONDS);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);

const size = computed(() => {
  const game = file.value;
  const listed = solution.value && !outdated.value ? solution.value.shares : undefined;
  const players = listed?.reduce((sum, { count }) => sum + (count ?? 1), 0) ?? game.players?.length;
  return [
    ...(players === undefined ? [] : [counted(players, 'player')]),
    ...(game.kind === 'network' ? [counted(game.edges.length, 'edge')] : []),
  ];
});

function methodText(method: string): string {
  const text = (METHODS as Record<string, string>)[method] ?? method.replaceAll('-', ' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function timeText({ solve, prove }: { solve: number; prove: number }): string {
  const seconds = solve + prove;
  const digits = { maximumFractionDigits: 1 };
  return seconds < 1
    ? `${Math.ceil(1000 * seconds)} ms`
    : `${seconds.toLocaleString(undefined, digits)} s`;
}

const saveState = computed(() => {
  if (scenarioId.value === null || (saveFailure.value && !isSaved.value)) return 'Not saved';
  return isSaved.value ? 'Saved' : 'Saving…';
});
</script>

<template>
  <footer :aria-busy="running">
    <span>{{ [KIND_WORDS[file.kind].title, ...size].join(' · ') }}</span>
    <span class="save" :class="{ unsaved: saveState === 'Not saved' }">{{ saveState }}</span>
    <span class="spacer" />
    <template v-if="slow">
      <span class="truncate">{{ progress?.message ?? 'Solving…' }}</span>
      <progress v-if="progress?.done === undefined" aria-label="Solving" />
      <progress v-else aria-label="Solving" :value="progress.done" />
      <button type="button" class="button stop" @click="solving.stop">Stop</button>
    </template>
    <template v-else-if="solution && (running || !outdated)">
      <span class="truncate">
        {{ methodText(solution.method) }} · {{ timeText(solution.seconds) }}
      </span>
      <button
        type="button"
        class="badge"
        :class="STATUS[solution.status].tone"
        :title="STATUS[solution.status].hint"
        @click="openGlossary(solution.status)"
      >
        <AppIcon :name="STATUS[solution.status].icon" :size="12" />{{ solution.status }}
      </button>
    </template>
    <span v-else-if="!running">No result</span>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-3);
  height: 30px;
  padding: 0 var(--space-3);
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.save {
  padding-left: var(--space-3);
  border-left: 1px solid var(--border-strong);
}

.unsaved {
  color: var(--bad);
  font-weight: 600;
}

progress {
  flex: none;
  width: 120px;
}

.stop {
  height: 22px;
}
</style>
