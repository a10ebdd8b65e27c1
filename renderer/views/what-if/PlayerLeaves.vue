<script setup lang="ts">
import AppIcon from '../../components/AppIcon.vue';
import { runJob, useJob } from '../../jobs';
import { file } from '../../store/document';
import { addScenario } from '../../store/library';
import { currentPlayer, hasValidGame } from '../parts/game';
import JobStatus from '../parts/JobStatus.vue';
import PlayerPicker from '../parts/PlayerPicker.vue';
import ShareChanges from './ShareChanges.vue';
import { onRule } from './study';

const emit = defineEmits<{ saving: [] }>();

const job = useJob(
  'leaving',
  () => onRule.value && { ...onRule.value, player: currentPlayer.value },
);

async function save() {
  const player = currentPlayer.value;
  const without = await runJob('gameWithout', { file: file.value, player });
  emit('saving');
  await addScenario(`Without ${player}`, without.file);
}
</script>

<template>
  <div class="controls">
    <PlayerPicker label="Who leaves" />
    <button type="button" class="button" :disabled="!hasValidGame" @click="save">
      <AppIcon name="scenario" />Copy as a scenario
    </button>
  </div>
  <JobStatus :job="job" label="Solving with and without" />
  <ShareChanges
    v-if="job.result.value"
    :class="{ outdated: job.outdated.value }"
    :of="job.result.value"
    :titles="['Now', 'Afterwards']"
  />
</template>
