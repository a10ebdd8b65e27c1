<script setup lang="ts">
/** The kinds that are a list of players and at most one amount more. */
import { computed } from 'vue';
import type { AirportFile, BankruptcyFile, VotingFile } from '../../../app/game/file';
import { formatAmount, parseAmount } from '../../../app/numbers/amount';
import { Fraction } from '../../../app/numbers/fraction';
import { edit } from '../../store/document';
import { roughAmount } from '../amounts';
import PlayersGrid from '../players/PlayersGrid.vue';
import { withUnit } from '../records';
import AmountField from './AmountField.vue';

const props = defineProps<{ file: AirportFile | BankruptcyFile | VotingFile }>();

const STORIES = {
  airport:
    'Each player needs a facility of some size, such as a runway. A group pays for the largest that any of its members needs.',
  bankruptcy:
    'An estate is too small for the claims on it. A group is sure of whatever the claims of the others leave.',
  voting: 'A group wins when its weights reach the quota. The shares divide the power to win.',
};

function sumHint(key: 'claim' | 'weight'): string | undefined {
  const amounts = props.file.players.map((player) => player[key]);
  if (amounts.some((amount) => Number.isNaN(roughAmount(amount)))) return undefined;
  const sum = Fraction.sum(amounts.map((amount) => parseAmount(amount)));
  return `The ${key}s add up to ${formatAmount(sum)}.`;
}

const field = computed(() => {
  const { file } = props;
  if (file.kind === 'airport') return undefined;
  return file.kind === 'bankruptcy'
    ? { key: 'estate', label: withUnit('Estate', file.unit), hint: sumHint('claim') }
    : { key: 'quota', label: 'Quota', hint: sumHint('weight') };
});
</script>

<template>
  <div class="editor-form head">
    <p class="muted">{{ STORIES[file.kind] }}</p>
    <AmountField
      v-if="field"
      :label="field.label"
      :hint="field.hint"
      :amount="file[field.key]"
      :place="[field.key]"
      @change="(text) => edit(`Edit ${field!.key}`, { ...file, [field!.key]: text }, field!.key)"
    />
  </div>
  <PlayersGrid />
</template>

<style scoped>
.head {
  flex: none;
  border-bottom: 1px solid var(--border);
}
</style>
