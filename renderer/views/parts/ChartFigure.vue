<script setup lang="ts" generic="Row">
/** Mounts a chart, draws it again when anything that it reads changes, and offers its data. */
import { effect, onBeforeUnmount, shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import type { ChartOptions } from '../../../app/charts/figure';
import type { Theme } from '../../../app/charts/palette';
import IconButton from '../../components/IconButton.vue';
import { useSize } from '../../editors/size';
import { openMenu, theme } from '../../store/ui';
import DataTable from './DataTable.vue';
import { unit } from './game';
import { locale } from './numbers';
import type { Table } from './table';
import { chartMenu, copyTable } from './take-away';

const { draw, data } = defineProps<{
  draw: (options: ChartOptions) => SVGSVGElement;
  /** The chart's data, unless the view shows it anyway. */
  data?: () => Table<Row>;
}>();

/** Saved charts go into documents: on white, and as wide as a page's text. */
const SAVED = { width: 680, theme: 'light' } as const;

const holder = useTemplateRef('holder');
const size = useSize(holder);
const width = shallowRef(0);
const title = shallowRef('');
const showData = shallowRef(false);

const drawAt = (look: { width: number; theme: Theme }) =>
  draw({ document, unit: unit.value, locale, ...look });

watchPostEffect(() => (width.value = size.value.width));

function mount() {
  if (!holder.value || width.value === 0) return;
  const svg = drawAt({ width: width.value, theme: theme.value });
  holder.value.replaceChildren(svg);
  title.value = svg.getAttribute('aria-label')!;
}

// With the next frame, so that a large table and its chart do not make one long task.
let nextFrame = 0;
const mounting = effect(mount, {
  scheduler() {
    cancelAnimationFrame(nextFrame);
    nextFrame = requestAnimationFrame(() => mounting());
  },
});
onBeforeUnmount(() => cancelAnimationFrame(nextFrame));

function showMenu(event: MouseEvent) {
  const copyData = data ? [{ label: 'Copy its data', run: () => copyTable(data()) }] : [];
  openMenu(event, [...chartMenu(() => drawAt(SAVED)), ...copyData]);
}
</script>

<template>
  <figure>
    <div ref="holder" class="holder" @contextmenu.prevent="showMenu" />
    <div class="actions">
      <IconButton
        v-if="data"
        icon="table"
        :label="`Data of ${title}`"
        :aria-pressed="showData"
        @click="showData = !showData"
      />
      <IconButton icon="more" :label="`Options for ${title}`" @click="showMenu" />
    </div>
    <slot />
    <DataTable v-if="data && showData" :table="data()" />
  </figure>
</template>

<style scoped>
figure {
  position: relative;
  min-width: 0;
  margin: 0;
}

.holder {
  overflow: hidden;
}

.holder > :deep(svg) {
  display: block;
  user-select: none;
}

.actions {
  position: absolute;
  top: 0;
  right: 0;
  display: flex;
}
</style>
