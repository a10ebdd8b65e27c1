<script setup lang="ts">
import { saveGameFile } from '../commands';
import AppDialog from '../components/AppDialog.vue';
import { saveFailure } from '../store/autosave';
import { proposals } from '../store/document';

const props = defineProps<{ answer(leave: boolean): void }>();
const emit = defineEmits<{ close: [] }>();

function finish(leave: boolean) {
  emit('close');
  props.answer(leave);
}

const saveAndLeave = async () => (await saveGameFile()) && finish(true);
</script>

<template>
  <AppDialog title="Your latest changes are not saved" @close="finish(false)">
    <p>{{ saveFailure ?? 'No library is open.' }} You can keep them in a game file instead.</p>
    <p v-if="proposals.length > 0" class="muted">A game file does not hold the proposed splits.</p>
    <template #footer>
      <button type="button" class="button" @click="finish(false)">Go back</button>
      <span class="spacer" />
      <button type="button" class="button danger" @click="finish(true)">Discard changes</button>
      <button type="button" class="button primary" @click="saveAndLeave">Save as game file…</button>
    </template>
  </AppDialog>
</template>
