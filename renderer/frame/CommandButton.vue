<script setup lang="ts">
import type { CommandId } from '../../app/desktop/commands';
import { hint, runCommand } from '../commands';
import AppIcon from '../components/AppIcon.vue';
import type { IconName } from '../components/icons';

/** `label` is shown beside the icon if `worded`; `detail` replaces it in the tooltip. */
defineProps<{
  command: CommandId;
  icon: IconName;
  label: string;
  detail?: string;
  worded?: boolean;
}>();
</script>

<template>
  <button
    type="button"
    class="button"
    :class="{ 'quiet icon-only': !worded }"
    :aria-label="worded ? undefined : label"
    :title="hint(command, detail ?? label)"
    @click="runCommand(command)"
  >
    <AppIcon :name="icon" />
    <template v-if="worded">{{ label }}</template>
  </button>
</template>
