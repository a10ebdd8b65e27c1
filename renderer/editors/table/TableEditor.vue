<script setup lang="ts">
import type { Missing, Sense, TableFile } from '../../../app/game/file';
import { edit } from '../../store/document';
import ChoiceList, { type Choice } from '../ChoiceList.vue';
import EditorTabs from '../EditorTabs.vue';
import PlayersGrid from '../players/PlayersGrid.vue';
import GroupsGrid from './GroupsGrid.vue';

const props = defineProps<{ file: TableFile }>();

const TABS = [
  { id: 'groups', label: 'Groups', keys: ['coalitions', 'values'] },
  { id: 'players', label: 'Players', keys: ['players'] },
  { id: 'settings', label: 'Settings', keys: ['sense', 'missing'] },
];

const SENSES: Choice<Sense>[] = [
  { value: 'cost', label: 'Costs', hint: 'The players share a bill, and each wants to pay less.' },
  { value: 'gain', label: 'Gains', hint: 'They share a profit or a saving, and each wants more.' },
];

const POLICIES: Choice<Missing | 'none'>[] = [
  { value: 'none', label: 'Is a mistake', hint: 'Every group must have an amount.' },
  { value: 'ignore', label: 'Cannot object', hint: 'Only the groups with an amount count.' },
  {
    value: 'best-split',
    label: 'Takes its best split',
    hint: 'It is worth its best division into groups that have an amount.',
  },
];

function setPolicy(policy: Missing | 'none'): void {
  const { missing, ...rest } = props.file;
  edit('Change blank groups', policy === 'none' ? rest : { ...rest, missing: policy });
}
</script>

<template>
  <EditorTabs :tabs="TABS">
    <template #groups><GroupsGrid :file="file" /></template>
    <template #players><PlayersGrid /></template>
    <template #settings>
      <div class="editor-form">
        <ChoiceList
          legend="The amounts are"
          :choices="SENSES"
          :model-value="file.sense"
          @update:model-value="(sense) => edit('Change costs or gains', { ...file, sense })"
        />
        <ChoiceList
          legend="A group without an amount"
          :choices="POLICIES"
          :model-value="file.missing ?? 'none'"
          @update:model-value="setPolicy"
        />
        <p class="muted small">Each single player, and all players together, always need one.</p>
      </div>
    </template>
  </EditorTabs>
</template>
