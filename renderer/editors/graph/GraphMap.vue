<script setup lang="ts">
/** The drawing of a graph: a canvas, with its zoom buttons and the field for typing on it. */
import { computed, nextTick, onBeforeUnmount, ref, watch } from 'vue';
import { PALETTES } from '../../../app/charts/palette';
import IconButton from '../../components/IconButton.vue';
import { openMenu, theme } from '../../store/ui';
import { roughAmount } from '../amounts';
import { clamp } from '../grid/range';
import { useSize } from '../size';
import type { Board } from './board';
import { useCamera } from './camera';
import { drawScene, type Scene } from './draw';
import { midpoint } from './geometry';
import { KEY_HELP, mapKeys, ZOOM_STEP } from './keys';
import { usePointer } from './pointer';
import type { MapResults } from './results';

const { board, results } = defineProps<{ board: Board; results: MapResults }>();
const { graph, selection, entry, places, lit, terms } = board;

const frame = ref<HTMLElement | null>(null);
const canvas = ref<HTMLCanvasElement | null>(null);
const field = ref<HTMLInputElement | null>(null);
const size = useSize(frame);
const camera = useCamera(board, size);
const pointer = usePointer(board, camera);
const handleKey = mapKeys(board, camera);

const font = `12px ${getComputedStyle(document.body).fontFamily}`;
const faulty = computed(
  () =>
    new Set(
      [...graph.value.ends.keys()].filter((link) => !(roughAmount(board.amountOf(link)) >= 0)),
    ),
);

const points = computed(() => {
  const shift = pointer.shift.value;
  if (!shift) return camera.points.value;
  return camera.points.value.map((point, node) =>
    selection.value.nodes.has(graph.value.names[node])
      ? { x: point.x + shift.x, y: point.y + shift.y }
      : point,
  );
});

const REST_MILLISECONDS = 200;
const moving = ref(false);
watch([camera.view, pointer.shift], (_now, _before, onCleanup) => {
  moving.value = true;
  const timer = setTimeout(() => (moving.value = false), REST_MILLISECONDS);
  onCleanup(() => clearTimeout(timer));
});

const scene = computed((): Scene => {
  const shown = places.value ? graph.value : { ...graph.value, ends: [] };
  return {
    size: size.value,
    graph: shown,
    points: points.value,
    radius: camera.radius.value,
    palette: PALETTES[theme.value],
    font,
    colours: results.colours.value,
    shareText: (node) => results.shareText(shown.names[node]),
    amountText: board.amountOf,
    tree: results.tree.value?.links ?? null,
    faulty: faulty.value,
    selection: selection.value,
    lit: lit.value,
    hovered: pointer.hovered.value,
    moving: moving.value,
    band: pointer.band.value,
  };
});

function paint(): void {
  const element = canvas.value!;
  const [width, height] = [size.value.width, size.value.height].map((side) =>
    Math.round(side * devicePixelRatio),
  );
  if (element.width !== width || element.height !== height)
    Object.assign(element, { width, height });
  const context = element.getContext('2d', { alpha: false })!;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  drawScene(context, scene.value);
}

let nextFrame = 0;
watch(scene, () => {
  nextFrame ||= requestAnimationFrame(() => {
    nextFrame = 0;
    paint();
  });
});
onBeforeUnmount(() => cancelAnimationFrame(nextFrame));

const selectedNodes = () => [
  ...[...selection.value.nodes].map((name) => graph.value.indexOf.get(name)!),
  ...[...selection.value.links].flatMap((link) => graph.value.ends[link] ?? []),
];
watch(selection, () => camera.reveal(selectedNodes()));

const FIELD = { name: 220, amount: 110, halfHeight: 16 };
const fieldPlace = computed(() => {
  if (!entry.value) return undefined;
  const [a, b = a] = selectedNodes().map((node) => points.value[node]);
  const { x, y } = midpoint(a, b);
  const width = 'node' in entry.value.target ? FIELD.name : FIELD.amount;
  const left = clamp(x, width / 2, size.value.width - width / 2);
  const top = clamp(y, FIELD.halfHeight, size.value.height - FIELD.halfHeight);
  return { left: `${left}px`, top: `${top}px`, width: `${width}px` };
});

const focus = () => canvas.value?.focus();
watch(
  () => entry.value?.target,
  async (target) => {
    if (!target) return void (document.activeElement === field.value && focus());
    await nextTick();
    field.value?.focus();
    if (entry.value?.preselected) field.value?.select();
  },
);

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') pointer.cancel();
  if (handleKey(event)) event.preventDefault();
}

function onType(event: Event): void {
  const { value: text } = event.target as HTMLInputElement;
  if (entry.value) entry.value = { ...entry.value, text, refusal: undefined };
}

/** Switching to another window leaves the typing unfinished. */
const onBlur = () => document.hasFocus() && board.commitEntry();
// A field that is taken away loses the focus too, and by then another game may be open.
onBeforeUnmount(() => (entry.value = null));

function showMenu(event: MouseEvent): void {
  const { nodes, links } = selection.value;
  const count = nodes.size + links.size;
  openMenu(event, [
    {
      label: links.size > 0 ? `Edit ${terms.amount}` : 'Rename',
      run: () => board.beginEntry(),
      disabled: count !== 1,
    },
    { label: 'Join', run: () => board.join([...nodes]), disabled: nodes.size < 2 },
    ...board.rolesOnOffer.value.map((role) => ({
      label: `Make ${role}`,
      run: () => board.setRole(role),
      disabled: [...nodes].every((each) => board.roleOf(each) === role),
    })),
    { label: 'Delete', run: board.remove, disabled: count === 0 },
  ]);
}

const layingOut = ref(false);
async function layOut(): Promise<void> {
  layingOut.value = true;
  await board.layOutAnew().finally(() => (layingOut.value = false));
  camera.fit();
}

const cursor = computed(() => {
  if (pointer.hovered.value >= 0) return board.tool.value === 'draw' ? 'crosshair' : 'pointer';
  return board.tool.value === 'draw' ? 'copy' : 'grab';
});

const notice = computed(() => {
  if (!places.value || layingOut.value) return board.layoutFailure.value?.message ?? 'Laying out…';
  if (graph.value.names.length > 0) return undefined;
  const first = board.file.value.kind === 'network' ? 'the source, then each site' : 'each player';
  return `Click to place ${first}. Drag from one to another to join them.`;
});
</script>

<template>
  <div ref="frame" class="map">
    <canvas
      ref="canvas"
      role="application"
      tabindex="0"
      aria-label="Map"
      :aria-description="KEY_HELP"
      :style="{ cursor }"
      v-on="pointer.listeners"
      @keydown="onKey"
      @contextmenu.prevent="showMenu"
    />
    <p v-if="notice" class="notice-on-map muted">{{ notice }}</p>
    <div class="buttons">
      <IconButton icon="plus" label="Zoom in" @click="camera.zoom(ZOOM_STEP)" />
      <IconButton icon="minus" label="Zoom out" @click="camera.zoom(1 / ZOOM_STEP)" />
      <IconButton icon="fit" label="Fit to the window" @click="camera.fit" />
      <IconButton
        icon="network"
        label="Lay out automatically"
        :disabled="layingOut || graph.names.length < 2"
        @click="layOut"
      />
    </div>
    <div v-if="entry" class="entry" :style="fieldPlace">
      <input
        ref="field"
        data-own-undo
        spellcheck="false"
        :value="entry.text"
        :aria-label="'node' in entry.target ? 'Name' : `The ${terms.link}'s ${terms.amount}`"
        :placeholder="'node' in entry.target ? 'name' : terms.amount"
        :aria-invalid="!!entry.refusal"
        @input="onType"
        @blur="onBlur"
        @keydown.enter="board.commitEntry"
        @keydown.esc="entry = null"
      />
      <p v-if="entry.refusal" role="alert" class="notice bad small">{{ entry.refusal }}</p>
    </div>
  </div>
</template>

<style scoped>
.map {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 0;
  overflow: hidden;
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  touch-action: none;
}

.notice-on-map {
  z-index: 1;
  max-width: 34ch;
  margin: auto;
  text-align: center;
  pointer-events: none;
}

.buttons {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
  display: grid;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}

.entry {
  position: absolute;
  translate: -50% -14px;
}

.entry input {
  width: 100%;
  box-shadow: var(--shadow);
  text-align: center;
}
</style>
