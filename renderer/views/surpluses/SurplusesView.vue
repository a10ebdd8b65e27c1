<script lang="ts">
import { shallowRef } from 'vue';

const MODES = { map: 'Heat map', margins: 'Sorted margins', triangle: 'Triangle' };
const chosen = shallowRef<keyof typeof MODES>('map');
</script>

<script setup lang="ts">
import { computed } from 'vue';
import ModeSwitch from '../../components/ModeSwitch.vue';
import { outdated, solution, solvedFile } from '../../store/solution';
import CoreTriangle from './CoreTriangle.vue';
import SortedMargins from './SortedMargins.vue';
import SurplusMap from './SurplusMap.vue';

const shares = computed(() => solution.value!.shares.map(({ value }) => value));
const isThree = computed(
  () => shares.value.length === 3 && solution.value!.shares.every(({ count }) => !count),
);
const modes = computed(() => {
  const { triangle, ...always } = MODES;
  return (isThree.value ? MODES : always) as typeof MODES;
});
const mode = computed({
  get: () => (chosen.value in modes.value ? chosen.value : 'map'),
  set: (value) => (chosen.value = value),
});
</script>

<template>
  <p v-if="shares.length < 2" class="empty">
    Surpluses are between two players, and this game has one.
  </p>
  <template v-else>
    <ModeSwitch v-model="mode" :modes="modes" label="Picture of the margins" />
    <div v-if="mode === 'map'" class="stack" :class="{ outdated }">
      <SurplusMap :file="solvedFile!" :shares="shares" />
    </div>
    <SortedMargins v-else-if="mode === 'margins'" />
    <CoreTriangle v-else />
  </template>
</template>
