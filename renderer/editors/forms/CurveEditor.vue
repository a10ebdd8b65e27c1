<script setup lang="ts">
import { computed } from 'vue';
import type { Curve, FacilitiesFile } from '../../../app/game/file';
import { edit } from '../../store/document';
import DataGrid from '../grid/DataGrid.vue';
import { withUnit } from '../records';
import AmountField from './AmountField.vue';
import CurvePlot from './CurvePlot.vue';
import { curveShape, pointSheet, withCurve } from './facilities';

const props = defineProps<{ file: FacilitiesFile; index: number }>();
const curve = computed(() => props.file.facilities[props.index].curve);
const hasPoints = computed(() => Array.isArray(curve.value));

const POWER_FIELDS = [
  { key: 'coefficient', label: 'Coefficient a', hint: 'The cost is a × demand ^ b.' },
  { key: 'exponent', label: 'Exponent b', hint: 'Above 0, and at most 1.' },
] as const;

/** What the curve was in its other form, so that a look at that form loses nothing. */
let otherForm: Curve | undefined;

function setForm(points: boolean): void {
  if (points === hasPoints.value) return;
  const blank: Curve = points ? [['', '']] : { coefficient: '', exponent: '' };
  const next = otherForm && Array.isArray(otherForm) === points ? otherForm : blank;
  otherForm = curve.value;
  edit('Change the form of the curve', withCurve(props.file, props.index, next));
}

function setPower(key: 'coefficient' | 'exponent', text: string): void {
  const next = withCurve(props.file, props.index, { ...curve.value, [key]: text });
  edit(`Edit ${key}`, next, `${key} ${props.index}`);
}
</script>

<template>
  <div class="toolbar">
    <h2 class="truncate spacer">Cost curve of {{ file.facilities[index].name }}</h2>
    <div class="segmented" role="group" aria-label="Form of the curve">
      <button :aria-pressed="hasPoints" @click="setForm(true)">Points</button>
      <button :aria-pressed="!hasPoints" @click="setForm(false)">Power law</button>
    </div>
  </div>
  <div class="curve">
    <DataGrid
      v-if="Array.isArray(curve)"
      label="Points of the curve"
      :sheet="pointSheet(file, index, curve)"
      summary="Each piece no steeper than the one before"
    />
    <div v-else class="editor-form">
      <AmountField
        v-for="{ key, label, hint } in POWER_FIELDS"
        :key="key"
        :label="label"
        :hint="hint"
        :amount="curve[key]"
        :place="['facilities', index, 'curve', key]"
        @change="(text) => setPower(key, text)"
      />
    </div>
    <CurvePlot :shape="curveShape(file, index)" :cost-label="withUnit('Total cost', file.unit)" />
  </div>
</template>

<style scoped>
.toolbar {
  border-top: 1px solid var(--border);
}

h2 {
  font-size: var(--text-body);
}

.curve {
  display: grid;
  flex: 1.1;
  grid-template: minmax(0, 1fr) / minmax(220px, 2fr) 3fr;
  min-height: 0;
}

.curve > :first-child {
  border-right: 1px solid var(--border);
}
</style>
