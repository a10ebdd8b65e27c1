<script setup lang="ts">
/** Chooses the player that the whole window looks at. */
import { computed, shallowRef } from 'vue';
import { currentPlayer, players } from './game';

defineProps<{ label: string }>();

/** A longer list is narrowed down by typing. */
const MOST_OPTIONS = 60;

const filter = shallowRef('');
const matches = computed(() => {
  const wanted = filter.value.trim().toLowerCase();
  return players.value.filter((name) => name.toLowerCase().includes(wanted));
});
const offered = computed(() => {
  const first = matches.value.slice(0, MOST_OPTIONS);
  return first.includes(currentPlayer.value) ? first : [currentPlayer.value, ...first];
});

function pickMatch() {
  const exact = matches.value.find((name) => name === filter.value.trim());
  currentPlayer.value = exact ?? matches.value[0] ?? currentPlayer.value;
}
</script>

<template>
  <label class="field grow">
    {{ label }}
    <select v-model="currentPlayer">
      <option v-for="name in offered" :key="name" :value="name">{{ name }}</option>
      <option v-if="matches.length > MOST_OPTIONS" disabled>Type a name to find the others</option>
    </select>
  </label>
  <label v-if="players.length > MOST_OPTIONS" class="field">
    Find a player
    <input v-model="filter" type="search" size="12" data-own-undo @keydown.enter="pickMatch" />
  </label>
</template>
