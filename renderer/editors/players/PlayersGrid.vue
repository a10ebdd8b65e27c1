<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { playerName } from '../../../app/game/file';
import { counted } from '../../../app/text/amounts';
import { edit, file } from '../../store/document';
import { highlightedGroup, selectedPlayer } from '../../store/ui';
import DataGrid from '../grid/DataGrid.vue';
import { playersOf, removeAttribute } from './edits';
import { attributeKeys, playerSheet, reservedKeys } from './sheet';

const grid = ref<InstanceType<typeof DataGrid> | null>(null);
const names = computed(() => playersOf(file.value).map(playerName));
const lit = computed(() => new Set(highlightedGroup.value));

/** A column stays while it is empty, although the file has no way to record it then. */
const attributes = shallowRef<string[]>([]);
watch(
  file,
  (now) => (attributes.value = [...new Set([...attributes.value, ...attributeKeys(now)])]),
  { immediate: true },
);
const sheet = computed(() => playerSheet(file.value, attributes.value));

const activeAttribute = computed(() => {
  const fixed = sheet.value.columns.length - attributes.value.length;
  return attributes.value[(grid.value?.active.column ?? 0) - fixed] as string | undefined;
});

const newColumn = ref<string | null>(null);
const nameField = ref<HTMLInputElement | null>(null);
const isTaken = computed(() =>
  [...reservedKeys(file.value), ...attributes.value].includes(newColumn.value?.trim() ?? ''),
);

async function askForColumn(): Promise<void> {
  newColumn.value = '';
  await nextTick();
  nameField.value?.focus();
}

function addColumn(): void {
  const key = newColumn.value?.trim();
  if (!key || isTaken.value) return;
  attributes.value = [...attributes.value, key];
  newColumn.value = null;
  grid.value?.show({ row: 0, column: sheet.value.columns.length - 1 }, true);
}

function removeColumn(key: string): void {
  if (attributeKeys(file.value).includes(key)) {
    edit('Remove column', removeAttribute(file.value, key));
  }
  attributes.value = attributes.value.filter((other) => other !== key);
}

function onPick(rows: number[]): void {
  if (rows.length === 1) selectedPlayer.value = names.value[rows[0]] ?? null;
}

watch(selectedPlayer, (name) => {
  const row = name === null ? -1 : names.value.indexOf(name);
  const active = grid.value?.active;
  if (row >= 0 && active && row !== active.row) grid.value?.show({ row, column: active.column });
});
</script>

<template>
  <form v-if="newColumn !== null" class="toolbar" @submit.prevent="addColumn">
    <input
      ref="nameField"
      v-model="newColumn"
      class="column-name"
      data-own-undo
      aria-label="Name of the new column"
      placeholder="population, demand, benefit…"
      :aria-invalid="isTaken"
      @keydown.esc="newColumn = null"
    />
    <span v-if="isTaken" role="alert" class="small">There is such a column.</span>
    <button class="button primary" :disabled="isTaken">Add</button>
    <button class="button" type="button" @click="newColumn = null">Cancel</button>
  </form>
  <DataGrid
    ref="grid"
    label="Players"
    :sheet="sheet"
    :summary="counted(names.length, 'player')"
    :is-lit="(row) => lit.has(names[row])"
    @pick="onPick"
  >
    <button
      v-if="activeAttribute !== undefined"
      class="button quiet"
      :title="`Remove the column ${activeAttribute}`"
      @click="removeColumn(activeAttribute)"
    >
      Remove column
    </button>
    <button
      class="button quiet"
      title="A number for each player, such as its population, to split in proportion to. A column named benefit is used by SCRB."
      @click="askForColumn"
    >
      Add column
    </button>
  </DataGrid>
</template>

<style scoped>
.column-name {
  flex: 1;
  min-width: 0;
}
</style>
