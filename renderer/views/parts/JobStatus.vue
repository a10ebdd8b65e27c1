<script setup lang="ts">
/** Progress and Stop for a job that takes a while, and the reason when it has no answer. */
import { shallowRef, watch, type Ref } from 'vue';
import type { Progress } from '../../../app/run';
import AppIcon from '../../components/AppIcon.vue';
import { inWindow } from './messages';

const { job } = defineProps<{
  job: {
    running: Readonly<Ref<boolean>>;
    progress: Readonly<Ref<Progress | null | undefined>>;
    error: Readonly<Ref<{ kind: string; message: string } | null>>;
    stop(): void;
    rerun(): void;
  };
  /** What it is doing: "Comparing". */
  label: string;
}>();

/** Milliseconds. Work that ends sooner should not make the page jump. */
const PATIENCE = 500;

const slow = shallowRef(false);
watch(
  () => job.running.value,
  (running, _, onCleanup) => {
    slow.value = false;
    if (!running) return;
    const timer = setTimeout(() => (slow.value = true), PATIENCE);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);
</script>

<template>
  <div v-if="slow" class="progress">
    <progress :value="job.progress.value?.done" :aria-label="label" />
    <span class="muted small truncate spacer">{{ label }}… {{ job.progress.value?.message }}</span>
    <button type="button" class="button" @click="job.stop()"><AppIcon name="stop" />Stop</button>
  </div>
  <div v-else-if="job.error.value && !job.running.value" class="notice warn" role="status">
    <AppIcon name="info" />
    <span class="spacer">{{ inWindow(job.error.value.message) }}</span>
    <button
      v-if="job.error.value.kind === 'stopped'"
      type="button"
      class="link"
      @click="job.rerun()"
    >
      Start again
    </button>
  </div>
</template>

<style scoped>
.progress {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

progress {
  flex: none;
  width: 90px;
}
</style>
