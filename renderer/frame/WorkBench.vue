<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import GameEditor from '../editors/GameEditor.vue';
import { preferences } from '../store/preferences';
import { problem, solution, solveAgain } from '../store/solution';
import ResultViews from '../views/ResultViews.vue';

const SPLIT = { least: 0.25, most: 0.7, step: 0.02 };

const bench = useTemplateRef('bench');
const split = shallowRef(preferences.split);
const dragging = shallowRef(false);
watch([split, dragging], () => dragging.value || (preferences.split = split.value));

function moveTo(part: number) {
  split.value = Math.min(SPLIT.most, Math.max(SPLIT.least, part));
}

function grab(event: PointerEvent) {
  (event.target as Element).setPointerCapture(event.pointerId);
  dragging.value = true;
}

function drag({ clientX }: PointerEvent) {
  if (!dragging.value) return;
  const { left, width } = bench.value!.getBoundingClientRect();
  moveTo((clientX - left) / width);
}

/** The result views say why a rule has no answer; the rest is said here, below the editor. */
const complaint = computed(() => {
  if (!problem.value || ['limit', 'not-applicable'].includes(problem.value.kind)) return null;
  const { kind, reason, message } = problem.value;
  // The editor marks the place of a bad input, so its reason is enough.
  const text = reason.charAt(0).toUpperCase() + reason.slice(1) + (/[.?]$/.test(reason) ? '' : '.');
  if (kind !== 'input') return { text, message, tone: 'warn', canRetry: true };
  // A game that has never been complete is not a mistake.
  return { text, message, tone: solution.value ? 'bad' : '', canRetry: false };
});
</script>

<template>
  <div ref="bench" class="bench" data-document>
    <section class="pane" aria-label="Editor" :style="{ flex: split }">
      <GameEditor />
      <div v-if="complaint" class="notice problem" :class="complaint.tone" role="alert">
        <AppIcon :name="complaint.tone ? 'warning' : 'info'" />
        <span class="spacer" :title="complaint.message">{{ complaint.text }}</span>
        <button v-if="complaint.canRetry" type="button" class="button" @click="solveAgain">
          Solve again
        </button>
      </div>
    </section>
    <div
      class="divider"
      role="separator"
      tabindex="0"
      aria-label="Width of the editor"
      aria-orientation="vertical"
      :aria-valuenow="Math.round(100 * split)"
      @pointerdown.prevent="grab"
      @pointermove="drag"
      @lostpointercapture="dragging = false"
      @keydown.left="moveTo(split - SPLIT.step)"
      @keydown.right="moveTo(split + SPLIT.step)"
    />
    <section class="pane" aria-label="Results" :style="{ flex: 1 - split }">
      <ResultViews />
    </section>
  </div>
</template>

<style scoped>
.bench {
  display: flex;
  flex: 1;
  min-height: 0;
}

.pane {
  position: relative;
  display: flex;
  flex-direction: column;
  min-width: 0;
  overflow: hidden;
}

.problem {
  flex: none;
  margin-top: auto;
  border-radius: 0;
}

.divider {
  z-index: 2;
  width: 7px;
  margin: 0 -3px;
  border-inline: 3px solid transparent;
  background: var(--border) padding-box;
  cursor: col-resize;
}

.divider:hover {
  background-color: var(--accent);
}
</style>
