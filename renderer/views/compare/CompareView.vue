<script lang="ts">
import { shallowRef } from 'vue';

const MODES = { rules: 'Side by side', proposals: 'Proposed splits' };
const mode = shallowRef<keyof typeof MODES>('rules');
</script>

<script setup lang="ts">
import ModeSwitch from '../../components/ModeSwitch.vue';
import ProposedSplits from './ProposedSplits.vue';
import SideBySide from './SideBySide.vue';
</script>

<template>
  <ModeSwitch v-model="mode" :modes="MODES" label="What to compare" />
  <SideBySide v-if="mode === 'rules'" />
  <ProposedSplits v-else />
</template>
