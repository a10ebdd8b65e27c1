<script setup lang="ts">
import { extent, line, scaleLinear } from 'd3';
import { computed, ref } from 'vue';
import { useSize } from '../size';
import type { CurveShape } from './facilities';

const props = defineProps<{ shape: CurveShape | null; costLabel: string }>();
const frame = ref<HTMLElement | null>(null);
const size = useSize(frame);

const MARGIN = { top: 28, right: 24, bottom: 38, left: 48 };
/** Beyond this, ticks read 200K or 3M so as to fit the margin. */
const LONGEST_TICK = 99_999;

function tickText(tick: number, [, most]: number[]): string {
  const notation = most > LONGEST_TICK ? 'compact' : 'standard';
  return tick.toLocaleString(undefined, { notation, maximumSignificantDigits: 3 });
}

const plot = computed(() => {
  const { shape } = props;
  if (!shape) return null;
  const { width, height } = size.value;
  const scale = (axis: 0 | 1, range: number[]) => {
    const [least = 0, most = 0] = extent(shape.line, (point) => point[axis]);
    return scaleLinear([Math.min(0, least), most || 1], range).nice(4);
  };
  const x = scale(0, [MARGIN.left, width - MARGIN.right]);
  const y = scale(1, [height - MARGIN.bottom, MARGIN.top]);
  const path = line()(shape.line.map(([demand, cost]) => [x(demand), y(cost)]))!;
  return { ...shape, x, y, path, bottom: height - MARGIN.bottom, right: width - MARGIN.right };
});
</script>

<template>
  <div ref="frame" class="plot">
    <svg v-if="plot" role="img" :aria-label="`${costLabel} against demand`">
      <text x="12" y="16">{{ costLabel }}</text>
      <text :x="plot.right" :y="plot.bottom + 31" text-anchor="end">Demand</text>
      <g v-for="tick in plot.y.ticks(4)" :key="tick" :transform="`translate(0 ${plot.y(tick)})`">
        <line :x1="MARGIN.left" :x2="plot.right" />
        <text :x="MARGIN.left - 6" y="4" text-anchor="end">
          {{ tickText(tick, plot.y.domain()) }}
        </text>
      </g>
      <text
        v-for="tick in plot.x.ticks(Math.max(2, plot.right / 90))"
        :key="tick"
        :x="plot.x(tick)"
        :y="plot.bottom + 16"
        text-anchor="middle"
      >
        {{ tickText(tick, plot.x.domain()) }}
      </text>
      <g v-if="plot.demand > 0" :transform="`translate(${plot.x(plot.demand)} 0)`">
        <line class="demand" :y1="MARGIN.top" :y2="plot.bottom" />
        <text
          :y="plot.bottom - 6"
          :x="plot.x(plot.demand) > MARGIN.left + 60 ? -5 : 5"
          :text-anchor="plot.x(plot.demand) > MARGIN.left + 60 ? 'end' : 'start'"
        >
          all users
        </text>
      </g>
      <path :d="plot.path" />
      <circle
        v-for="([x, y], k) in plot.corners"
        :key="k"
        :cx="plot.x(x)"
        :cy="plot.y(y)"
        r="3.5"
      />
    </svg>
    <p v-else class="empty">The curve is drawn here once it has amounts.</p>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  display: flex;
  min-width: 0;
  overflow: hidden;
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

text {
  fill: var(--text-muted);
  font-size: 11px;
}

line {
  stroke: var(--border);
}

line.demand {
  stroke: var(--text-muted);
  stroke-dasharray: 3 3;
}

path {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}

circle {
  fill: var(--accent);
}
</style>
