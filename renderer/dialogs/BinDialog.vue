<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import AppDialog from '../components/AppDialog.vue';
import { dateText } from '../library/dates';
import { catalogue, emptyBin, restore, type Item } from '../store/library';
import EntryList from './EntryList.vue';

const emit = defineEmits<{ close: [] }>();

const entry = (item: Item, title: string, what: string, binned: number | null) =>
  binned === null ? [] : [{ item, title, detail: `${what} · ${dateText(binned)}`, binned }];

const entries = computed(() =>
  catalogue.value
    .flatMap(({ id, name, binned, scenarios }) =>
      binned === null
        ? scenarios.flatMap((each) =>
            entry({ type: 'scenario', id: each.id }, each.name, `Scenario of ${name}`, each.binned),
          )
        : entry({ type: 'project', id }, name, 'Project', binned),
    )
    .sort((a, b) => b.binned - a.binned),
);

const confirming = shallowRef(false);
</script>

<template>
  <AppDialog title="Bin" @close="emit('close')">
    <EntryList v-slot="{ entry: { item } }" :entries="entries" when-empty="The bin is empty.">
      <button type="button" class="button" @click="restore(item)">Restore</button>
    </EntryList>
    <template v-if="entries.length > 0" #footer>
      <template v-if="confirming">
        <span class="spacer">This cannot be undone.</span>
        <button type="button" class="button danger" @click="emptyBin">Delete for good</button>
      </template>
      <button type="button" class="button" @click="confirming = !confirming">
        {{ confirming ? 'Keep them' : 'Empty the bin…' }}
      </button>
    </template>
  </AppDialog>
</template>
