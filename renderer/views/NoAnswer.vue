<script setup lang="ts">
/** Why the chosen rule has no answer, or none yet, and what to do about it. */
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { choice, type Choice } from '../store/document';
import { problem, solution, solving } from '../store/solution';
import JobStatus from './parts/JobStatus.vue';
import { ruleTitle } from './parts/game';
import { inWindow } from './parts/messages';

defineProps<{ explainWait: boolean }>();

/** The nearest choice that is likelier to work. The prenucleolus exists for every game. */
const fallback = computed((): { label: string; choice: Choice } | null => {
  const { rule, method, search = 'auto' } = choice.value;
  if (method !== 'auto' || search !== 'auto') {
    const automatic = { ...choice.value, method: 'auto', search: undefined } as const;
    return { label: 'Choose the method automatically', choice: automatic };
  }
  if (rule === 'prenucleolus' || (rule === 'nucleolus' && problem.value?.kind === 'limit'))
    return null;
  const other = rule === 'nucleolus' ? 'prenucleolus' : 'nucleolus';
  return { label: `Use the ${other}`, choice: { rule: other, method } };
});
</script>

<template>
  <div
    v-if="problem?.kind === 'not-applicable' || problem?.kind === 'limit'"
    class="notice warn"
    role="status"
  >
    <AppIcon name="info" />
    <div class="prose">
      <strong>{{ ruleTitle(choice) }}: no answer for this game</strong>
      <p>{{ inWindow(problem.message) }}</p>
      <button v-if="fallback" type="button" class="link" @click="choice = fallback.choice">
        {{ fallback.label }}
      </button>
    </div>
  </div>
  <p v-else-if="problem?.kind === 'input' && !solution" class="empty">
    The results appear here as soon as the game is complete.
  </p>
  <JobStatus
    v-else-if="explainWait && !solution && problem?.kind !== 'input'"
    :job="solving"
    label="Solving"
  />
</template>

<style scoped>
.notice .prose {
  padding: 0;
}
</style>
