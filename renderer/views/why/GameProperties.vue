<script setup lang="ts">
/** What kind of game this is. It is only worked out when asked for. */
import { shallowRef } from 'vue';
import { useJob } from '../../jobs';
import { isDimmed, onGame } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';

const open = shallowRef(false);
const job = useJob('gameProperties', () => (open.value ? onGame.value : null));
</script>

<template>
  <details @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary>Properties of this game</summary>
    <JobStatus :job="job" label="Examining the game" />
    <dl v-if="job.result.value" class="prose" :class="{ outdated: isDimmed(job) }">
      <div v-for="{ label, answer, reason } in job.result.value" :key="label">
        <dt>{{ label }}: {{ answer }}</dt>
        <dd>{{ reason }}</dd>
      </div>
    </dl>
  </details>
</template>
