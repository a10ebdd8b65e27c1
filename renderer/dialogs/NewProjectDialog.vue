<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue';
import { blankGame } from '../editors/blank';
import KindCard from '../frame/KindCard.vue';
import { KIND_NAMES, KIND_WORDS, type KindName } from '../frame/kinds';
import { createProject } from '../store/library';

const emit = defineEmits<{ close: [] }>();

function create(kind: KindName) {
  emit('close');
  return createProject(blankGame(kind), `Untitled ${KIND_WORDS[kind].title.toLowerCase()}`);
}
</script>

<template>
  <AppDialog title="New project" :width="680" @close="emit('close')">
    <div class="kinds">
      <KindCard
        v-for="kind in KIND_NAMES"
        :key="kind"
        :kind="kind"
        :title="KIND_WORDS[kind].title"
        :text="KIND_WORDS[kind].summary"
        :data-kind="kind"
        @click="create(kind)"
      />
    </div>
  </AppDialog>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-auto-rows: 1fr;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}
</style>
