<script setup lang="ts">
import { computed } from 'vue';
import { PALETTES } from '../../../app/charts/palette';
import { counted } from '../../../app/text/amounts';
import { theme } from '../../store/ui';
import { withUnit } from '../records';
import type { Board } from './board';
import type { MapResults } from './results';

const { board, results } = defineProps<{ board: Board; results: MapResults }>();
const { lit } = board;
const { tree, scale } = results;
const palette = computed(() => PALETTES[theme.value]);
const roles = computed(() => new Set(board.graph.value.roles));
</script>

<template>
  <ul class="legend muted small" aria-label="Legend">
    <li v-if="scale" :title="withUnit('Share', board.file.value.unit)">
      Share {{ scale.least }}
      <i class="scale" :style="{ background: `linear-gradient(90deg, ${scale.stops.join()})` }" />
      {{ scale.most }}
    </li>
    <li v-if="lit.size > 0">
      <i class="ring" :style="{ borderColor: palette.highlight }" />
      Group of {{ counted(lit.size, 'player') }}
    </li>
    <li v-if="tree" :title="tree.exact ? undefined : 'Found quickly: a cheaper one may exist.'">
      <i class="line" :style="{ background: palette.muted }" />
      {{ tree.exact ? 'Cheapest tree' : 'A cheap tree' }}
    </li>
    <li v-if="roles.has('source')"><i :style="{ background: palette.text }" />Source</li>
    <li v-if="roles.has('junction')">
      <i class="disc dot" :style="{ background: palette.muted }" />Junction
    </li>
    <li v-if="roles.has('buyer')"><i class="disc" />Buyer</li>
    <li v-if="roles.has('seller')"><i />Seller</li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  height: 26px;
  margin: 0;
  padding: 0 var(--space-3);
  overflow: hidden;
  list-style: none;
}

li {
  display: flex;
  align-items: center;
  gap: 5px;
  height: 100%;
  white-space: nowrap;
}

i {
  width: 10px;
  height: 10px;
  background: var(--text-muted);
}

.disc,
.ring {
  border-radius: 50%;
}

.ring {
  border: 2px solid;
  background: none;
}

.dot {
  width: 6px;
  height: 6px;
}

.line {
  width: 14px;
  height: 3px;
}

.scale {
  width: 56px;
  height: 8px;
  border-radius: 2px;
}
</style>
