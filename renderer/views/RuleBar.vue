<script setup lang="ts">
/** The rule that all views show, and how it is computed. */
import { computed } from 'vue';
import { METHODS, RULES, type RuleName } from '../../app/rules/catalogue';
import type { SearchMode } from '../../app/search/search';
import { choice, gameFile, type Choice } from '../store/document';
import { attributes, sense } from './parts/game';

const SEARCHES: Record<SearchMode, string> = {
  auto: 'Automatic',
  table: 'List every group',
  structure: 'Use the structure',
  milp: 'Integer programs',
};

const methods = computed(() => RULES[choice.value.rule].methods);
const searches = computed(() =>
  Object.entries(SEARCHES).filter(([mode]) => mode !== 'milp' || gameFile.value.kind === 'network'),
);

/** One key of the choice, in which an empty option stands for leaving it out. */
const setting = <Key extends keyof Choice>(key: Key, unset = '') =>
  computed({
    get: () => choice.value[key] ?? unset,
    set: (value) =>
      (choice.value = { ...choice.value, [key]: value === unset ? undefined : value }),
  });
const [method, by, on] = [setting('method'), setting('by'), setting('on', 'value')];
const search = setting('search', 'auto');

const rule = computed({
  get: () => choice.value.rule,
  set(rule: RuleName) {
    const { method, search } = choice.value;
    choice.value = { rule, method: RULES[rule].methods.includes(method) ? method : 'auto', search };
  },
});
</script>

<template>
  <div class="toolbar">
    <label class="wide" :title="RULES[rule].summary">
      Rule
      <select v-model="rule">
        <option v-for="({ title }, name) in RULES" :key="name" :value="name">{{ title }}</option>
      </select>
    </label>
    <label v-if="rule === 'proportional'">
      By
      <select v-model="by">
        <option value="">Stand-alone {{ sense }}</option>
        <option v-for="name in attributes" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
    <label v-else-if="rule === 'proportional-nucleolus'">
      Relative to
      <select v-model="on">
        <option value="value">Stand-alone {{ sense }}</option>
        <option value="savings">Savings</option>
      </select>
    </label>
    <label v-else-if="methods.length > 0">
      Method
      <select v-model="method">
        <option v-for="name in ['auto', ...methods] as const" :key="name" :value="name">
          {{ METHODS[name] }}
        </option>
      </select>
    </label>
    <label v-if="gameFile.kind !== 'table'" title="How the worst-off groups are found">
      Search
      <select v-model="search">
        <option v-for="[mode, title] in searches" :key="mode" :value="mode">{{ title }}</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
label {
  display: flex;
  flex: 1 1 0;
  align-items: center;
  gap: 6px;
  min-width: 0;
  max-width: 280px;
  color: var(--text-muted);
  white-space: nowrap;
}

.wide {
  flex-grow: 1.1;
}

select {
  flex: 1;
  width: 0;
  color: var(--text);
}
</style>
