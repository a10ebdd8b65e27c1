<script setup lang="ts">
/** The pages of an editor, a slot each. It offers the way to a fault on a page that is hidden. */
import { computed, ref, watch } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import TabList from '../components/TabList.vue';
import { problem } from '../store/solution';

/** `keys` are those of the game file that the page edits. */
const props = defineProps<{
  tabs: readonly { id: string; label: string; keys: string[] }[];
  folded?: boolean;
}>();
const emit = defineEmits<{ turn: [] }>();
const active = ref(props.tabs[0].id);
watch(active, () => emit('turn'));

const faulty = computed(() => {
  const [key, row] = problem.value?.place ?? [];
  const tab = props.tabs.find(({ keys }) => keys.includes(String(key)));
  return row !== undefined && tab?.id !== active.value ? tab : undefined;
});
</script>

<template>
  <TabList v-model="active" :tabs="tabs" label="Parts of the game">
    <template #actions>
      <button v-if="faulty" class="button quiet danger" @click="active = faulty.id">
        <AppIcon name="warning" />See {{ faulty.label.toLowerCase() }}
      </button>
      <slot name="actions" />
    </template>
    <slot v-if="!folded" :name="active" />
  </TabList>
</template>
