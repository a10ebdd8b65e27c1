<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import AppDialog from '../components/AppDialog.vue';
import { GLOSSARY } from './glossary';

const props = defineProps<{ term?: string }>();
const emit = defineEmits<{ close: [] }>();

const isAsked = (term: string) => term.toLowerCase() === props.term?.toLowerCase();

const text = useTemplateRef('text');
onMounted(() => text.value?.querySelector('.asked')?.scrollIntoView({ block: 'center' }));
</script>

<template>
  <AppDialog title="Glossary" :width="680" @close="emit('close')">
    <div ref="text" class="glossary" tabindex="0">
      <section v-for="{ title, terms } in GLOSSARY" :key="title">
        <h3 class="section-title">{{ title }}</h3>
        <dl>
          <div v-for="[word, meaning] in terms" :key="word" :class="{ asked: isAsked(word) }">
            <dt>{{ word }}</dt>
            <dd>{{ meaning }}</dd>
          </div>
        </dl>
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.glossary {
  display: grid;
  gap: var(--space-5);
  outline: 0;
}

dl {
  margin: var(--space-1) calc(-1 * var(--space-2)) 0;
}

dl > div {
  display: grid;
  grid-template-columns: 170px 1fr;
  padding: 5px var(--space-2);
  border-radius: var(--radius);
}

.asked {
  background: var(--accent-soft);
}

dt {
  font-weight: 600;
}

dd {
  margin: 0;
}
</style>
