<script setup lang="ts">
/** What holds one player's share where it is. */
import { computed, shallowRef } from 'vue';
import { amountInWords } from '../../../app/text/amounts';
import AppIcon from '../../components/AppIcon.vue';
import { gameFile } from '../../store/document';
import { currentPlayer, isDimmed, players, unit } from '../parts/game';
import GroupTable from '../parts/GroupTable.vue';
import JobStatus from '../parts/JobStatus.vue';
import { inWindow } from '../parts/messages';
import { amountCell, decimalsOf, locale, roundedSplit } from '../parts/numbers';
import PlayerPicker from '../parts/PlayerPicker.vue';
import EmptyCore from './EmptyCore.vue';
import { useExplanation } from './explanation';
import GameProperties from './GameProperties.vue';
import KeyFigures from './KeyFigures.vue';

/** In larger games the range of a share is worked out on request. */
const RANGES_UNASKED = 20;

const rangeAskedFor = shallowRef<string>();
const withRange = computed(
  () => players.value.length <= RANGES_UNASKED || rangeAskedFor.value === currentPlayer.value,
);
const { job, player } = useExplanation(
  () => currentPlayer.value,
  () => withRange.value,
);
const explanation = job.result;

const limits = computed(() => [
  { title: 'Hurt by a higher share', groups: player.value?.limits.rise ?? [] },
  { title: 'Hurt by a lower share', groups: player.value?.limits.fall ?? [] },
]);

const roundingNote = computed(() => {
  const { solution } = job.input.value!;
  const decimals = decimalsOf(solution.shares);
  const { text } = roundedSplit(solution, decimals).cell(player.value!.player);
  if (text === amountCell(player.value!.share, decimals).text) return null;
  return `Tables round this share to ${text}, so that the shares add up.`;
});
</script>

<template>
  <div class="controls"><PlayerPicker label="Explain the share of" /></div>
  <JobStatus :job="job" label="Explaining" />
  <div v-if="explanation && player" class="stack" :class="{ outdated: isDimmed(job) }">
    <p v-if="explanation.emptyCore" class="notice warn">
      <AppIcon name="warning" />No split of this game is stable. It would take a subsidy of
      {{ amountInWords(explanation.emptyCore.subsidy, { unit, locale }) }}; the reason is below.
    </p>
    <KeyFigures :of="player" />
    <div class="prose" aria-live="polite">
      <p v-for="sentence in player.sentences" :key="sentence">{{ sentence }}</p>
      <button
        v-if="!withRange && !explanation.emptyCore"
        type="button"
        class="link"
        @click="rangeAskedFor = currentPlayer"
      >
        Work out how far this share could move and stay stable
      </button>
    </div>
    <template v-for="{ title, groups } in limits" :key="title">
      <GroupTable v-if="groups.length > 0" :title="title" :groups="groups" />
    </template>
    <div class="prose muted small">
      <p v-if="gameFile.kind === 'network'">Pick a group to see it on the map.</p>
      <p v-if="roundingNote">{{ roundingNote }}</p>
      <p v-for="note in explanation.notes" :key="note">{{ inWindow(note) }}</p>
    </div>
    <EmptyCore v-if="explanation.emptyCore" :proof="explanation.emptyCore" />
  </div>
  <GameProperties />
</template>
