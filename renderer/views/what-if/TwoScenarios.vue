<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { GameFile } from '../../../app/game/file';
import { useJob } from '../../jobs';
import { loadScenario, otherScenarios, scenarioName } from '../../store/library';
import JobStatus from '../parts/JobStatus.vue';
import ShareChanges from './ShareChanges.vue';
import { onRule } from './study';

const chosen = shallowRef<number>();
const otherId = computed({
  get: () =>
    (otherScenarios.value.find(({ id }) => id === chosen.value) ?? otherScenarios.value.at(0))?.id,
  set: (id) => (chosen.value = id),
});
const otherName = computed(() => otherScenarios.value.find(({ id }) => id === otherId.value)?.name);

const otherFile = shallowRef<GameFile | null>(null);
watch(
  otherId,
  async (id) => {
    otherFile.value = null;
    const loaded = id === undefined ? null : await loadScenario(id);
    if (loaded && id === otherId.value) otherFile.value = loaded.file;
  },
  { immediate: true },
);

const job = useJob(
  'twoScenarios',
  () => onRule.value && otherFile.value && { ...onRule.value, otherFile: otherFile.value },
);
</script>

<template>
  <p v-if="otherName === undefined" class="empty">
    This project has one scenario. Copy it in the library and change the copy, or let a player
    leave, and then compare the two here.
  </p>
  <template v-else>
    <div class="controls">
      <label class="field grow">
        Compare this scenario with
        <select v-model="otherId">
          <option v-for="{ id, name } in otherScenarios" :key="id" :value="id">{{ name }}</option>
        </select>
      </label>
    </div>
    <JobStatus :job="job" label="Solving both" />
    <ShareChanges
      v-if="job.result.value"
      :class="{ outdated: job.outdated.value }"
      :of="job.result.value"
      :titles="[otherName, scenarioName]"
    />
  </template>
</template>
