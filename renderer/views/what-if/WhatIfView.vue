<script lang="ts">
import { shallowRef } from 'vue';

const MODES = {
  moved: 'An amount moves',
  uncertain: 'All are uncertain',
  leaves: 'A player leaves',
  scenarios: 'Scenarios',
};
const mode = shallowRef<keyof typeof MODES>('moved');
</script>

<script setup lang="ts">
import ModeSwitch from '../../components/ModeSwitch.vue';
import MovedAmounts from './MovedAmounts.vue';
import PlayerLeaves from './PlayerLeaves.vue';
import TwoScenarios from './TwoScenarios.vue';
import UncertainAmounts from './UncertainAmounts.vue';
</script>

<template>
  <ModeSwitch v-model="mode" :modes="MODES" label="Kind of change" />
  <MovedAmounts v-if="mode === 'moved'" />
  <UncertainAmounts v-else-if="mode === 'uncertain'" />
  <PlayerLeaves v-else-if="mode === 'leaves'" @saving="mode = 'scenarios'" />
  <TwoScenarios v-else />
</template>
