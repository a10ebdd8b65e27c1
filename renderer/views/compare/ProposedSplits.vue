<script setup lang="ts">
/** The scenario's proposals: adding, naming and deleting them, and who would walk out of each. */
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import IconButton from '../../components/IconButton.vue';
import { freshName } from '../../editors/wording';
import { useJob } from '../../jobs';
import { editProposals, proposals, type Proposal } from '../../store/document';
import { onGame, players } from '../parts/game';
import GroupTable from '../parts/GroupTable.vue';
import JobStatus from '../parts/JobStatus.vue';
import StabilityVerdict from '../parts/StabilityVerdict.vue';
import ProposalAmounts from './ProposalAmounts.vue';
import { proposedShares } from './proposals';

const GROUPS = 20;

const chosen = shallowRef(0);
const index = computed({
  get: () => Math.min(chosen.value, proposals.value.length - 1),
  set: (value) => (chosen.value = value),
});
const proposal = computed(() => proposals.value[index.value] as Proposal | undefined);
const shares = computed(() => proposal.value && proposedShares(proposal.value, players.value));
const amounts = useTemplateRef('amounts');

const job = useJob('worstGroups', () =>
  shares.value && onGame.value ? { ...onGame.value, split: shares.value, groups: GROUPS } : null,
);
const check = computed(() => shares.value && job.result.value);

function change(label: string, next: Proposal, merge?: string) {
  const all = proposals.value.map((each, k) => (k === index.value ? next : each));
  editProposals(label, all, merge && `proposal ${index.value} ${merge}`);
}

function rename({ target }: Event) {
  change(
    'Rename proposal',
    { ...proposal.value!, name: (target as HTMLInputElement).value },
    'name',
  );
}

async function add() {
  const name = freshName('Proposal', new Set(proposals.value.map(({ name }) => name)));
  index.value = proposals.value.length;
  editProposals('Add proposal', [...proposals.value, { name, shares: [] }]);
  await nextTick();
  amounts.value?.focusRow(0);
}

const remove = () =>
  editProposals(
    'Delete proposal',
    proposals.value.filter((_, k) => k !== index.value),
  );
</script>

<template>
  <div v-if="!proposal" class="empty stack">
    <p>Has someone suggested a split? Type or paste it, and see who would walk out.</p>
    <div>
      <button type="button" class="button primary" @click="add">
        <AppIcon name="plus" />New proposal
      </button>
    </div>
  </div>
  <template v-else>
    <div class="controls">
      <label v-if="proposals.length > 1" class="field grow">
        Proposal
        <select v-model="index">
          <option v-for="({ name }, k) in proposals" :key="k" :value="k">{{ name }}</option>
        </select>
      </label>
      <label class="field grow">
        Name of the proposal
        <input :value="proposal.name" @input="rename" />
      </label>
      <button type="button" class="button" @click="add"><AppIcon name="plus" />New proposal</button>
      <IconButton icon="trash" label="Delete proposal" @click="remove" />
    </div>
    <ProposalAmounts ref="amounts" :proposal="proposal" @change="change" />
    <JobStatus v-if="shares" :job="job" label="Looking for groups that would walk out" />
    <p v-else class="prose muted">
      Give every player an amount. A column from a spreadsheet can be pasted, with or without names.
    </p>
    <div v-if="check" class="pinned">
      <StabilityVerdict :of="check" :class="{ outdated: job.outdated.value }" />
    </div>
    <div v-if="check" class="stack" :class="{ outdated: job.outdated.value }">
      <GroupTable
        v-if="check.objectors.length > 0"
        :title="check.objectors.length < GROUPS ? 'Who would walk out' : 'Who would walk out first'"
        :groups="check.objectors"
      />
      <GroupTable
        v-else-if="check.margins.length > 0"
        title="The worst-off groups"
        :groups="check.margins.slice(0, 5)"
      />
    </div>
  </template>
</template>
