<script setup lang="ts">
/** The two tools, and what is selected with what can be done to it. */
import { computed } from 'vue';
import { shorten } from '../../../app/charts/text';
import { counted } from '../../../app/text/amounts';
import IconButton from '../../components/IconButton.vue';
import { capitalised } from '../wording';
import type { Board } from './board';
import { linksOf, type Role } from './graph';
import type { MapResults } from './results';

const { board, results } = defineProps<{ board: Board; results: MapResults }>();
const { tool, newRole, selection, rolesOnOffer, terms } = board;

/** In pixels; it leaves room for the amount. */
const NAME_WIDTH = 110;

const HINTS = {
  draw: `Click to add a ${terms.node}. Drag from one to another to join them.`,
  select: 'Drag to move. Shift-drag to select many. Scroll to zoom.',
};

const description = computed(() => {
  const { nodes, links } = selection.value;
  const [[name], [link]] = [nodes, links];
  if (nodes.size + links.size !== 1) {
    const counts = [
      nodes.size && counted(nodes.size, terms.node),
      links.size && counted(links.size, terms.link),
    ];
    return counts.filter(Boolean).join(' and ');
  }
  if (name !== undefined) {
    const share = results.shareText(name);
    return share ? `${shorten(name, NAME_WIDTH)}: share ${share}` : name;
  }
  const { from, to } = linksOf(board.file.value)[link];
  return `${shorten(from, NAME_WIDTH)} – ${shorten(to, NAME_WIDTH)}: ${board.amountOf(link) || `no ${terms.amount} yet`}`;
});

/** The role that the selected nodes have in common. */
const role = computed(() => {
  const roles = new Set([...selection.value.nodes].map(board.roleOf));
  return roles.size === 1 ? [...roles][0] : undefined;
});

function onRole(event: Event): void {
  const chosen = (event.target as HTMLSelectElement).value as Role;
  board.setRole(chosen);
  if (board.file.value.kind === 'assignment') newRole.value = chosen;
}
</script>

<template>
  <div class="toolbar">
    <div class="segmented" role="group" aria-label="Tool">
      <button
        v-for="name in ['draw', 'select'] as const"
        :key="name"
        :aria-pressed="tool === name"
        :title="HINTS[name]"
        @click="tool = name"
      >
        {{ capitalised(name) }}
      </button>
    </div>
    <p role="status" class="truncate spacer" :class="{ 'muted small': !description }">
      {{ description || HINTS[tool] }}
    </p>
    <select v-if="rolesOnOffer.length > 0" aria-label="Role" :value="role ?? ''" @change="onRole">
      <option v-if="!role || !rolesOnOffer.includes(role)" value="" disabled>Mixed</option>
      <option v-for="each in rolesOnOffer" :key="each" :value="each">
        {{ capitalised(each) }}
      </option>
    </select>
    <button
      v-if="selection.nodes.size > 1"
      class="button"
      @click="board.join([...selection.nodes])"
    >
      Join
    </button>
    <IconButton
      v-if="description"
      icon="trash"
      label="Delete the selection"
      @click="board.remove"
    />
  </div>
</template>

<style scoped>
select {
  flex: none;
}
</style>
