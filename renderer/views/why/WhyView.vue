<script setup lang="ts">
/** What holds one player's share where it is. */
import { computed, watch } from 'vue';
import { amountInWords } from '../../../app/text/amounts';
import AppIcon from '../../components/AppIcon.vue';
import { useJob } from '../../jobs';
import { gameFile } from '../../store/document';
import { currentPlayer, isDimmed, onSolution, unit } from '../parts/game';
import { light } from '../parts/groups';
import GroupTable from '../parts/GroupTable.vue';
import JobStatus from '../parts/JobStatus.vue';
import { amountCell, decimalsOf, locale, roundedSplit } from '../parts/numbers';
import PlayerPicker from '../parts/PlayerPicker.vue';
import EmptyCore from './EmptyCore.vue';
import GameProperties from './GameProperties.vue';
import KeyFigures from './KeyFigures.vue';

const job = useJob('explanation', () => {
  const given = onSolution.value;
  // While a new answer is on its way, the old one may not know the player.
  const known = given?.solution.shares.some(({ player }) => player === currentPlayer.value);
  return (
    given && { ...given, player: known ? currentPlayer.value : given.solution.shares[0].player }
  );
});
const explanation = job.result;
const player = computed(() => explanation.value?.players[0]);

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

watch(player, () => {
  const groups = limits.value.flatMap((side) => side.groups);
  light(groups.find(({ members }) => members.includes(player.value!.player)));
});
</script>

<template>
  <div class="controls"><PlayerPicker label="Explain the share of" /></div>
  <JobStatus :job="job" label="Looking for the groups that limit this share" />
  <div v-if="explanation && player" class="stack" :class="{ outdated: isDimmed(job) }">
    <p v-if="explanation.emptyCore" class="notice warn">
      <AppIcon name="warning" />No split of this game is stable. It would take a subsidy of
      {{ amountInWords(explanation.emptyCore.subsidy, { unit, locale }) }}; the reason is below.
    </p>
    <KeyFigures :of="player" />
    <div class="prose" aria-live="polite">
      <p v-for="sentence in player.sentences" :key="sentence">{{ sentence }}</p>
    </div>
    <template v-for="{ title, groups } in limits" :key="title">
      <GroupTable v-if="groups.length > 0" :title="title" :groups="groups" />
    </template>
    <div class="prose muted small">
      <p v-if="gameFile.kind === 'network'">Pick a group to see it on the map.</p>
      <p v-if="roundingNote">{{ roundingNote }}</p>
      <p v-for="note in explanation.notes" :key="note">{{ note }}</p>
    </div>
    <EmptyCore v-if="explanation.emptyCore" :proof="explanation.emptyCore" />
  </div>
  <GameProperties />
</template>
