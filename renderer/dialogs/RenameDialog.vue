<script setup lang="ts">
import { shallowRef } from 'vue';
import AppDialog from '../components/AppDialog.vue';

const props = defineProps<{ title: string; text: string; rename(text: string): Promise<void> }>();
const emit = defineEmits<{ close: [] }>();

const name = shallowRef(props.text);

async function submit() {
  await props.rename(name.value);
  emit('close');
}
</script>

<template>
  <AppDialog :title="title" :width="420" @close="emit('close')">
    <form id="rename" @submit.prevent="submit">
      <label class="field">
        Name
        <input v-model.trim="name" @focus="($event.target as HTMLInputElement).select()" />
      </label>
    </form>
    <template #footer>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" form="rename" :disabled="name === ''">Rename</button>
    </template>
  </AppDialog>
</template>
