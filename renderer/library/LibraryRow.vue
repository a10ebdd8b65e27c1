<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import IconButton from '../components/IconButton.vue';
import type { IconName } from '../components/icons';
import { openMenu, type Action } from '../store/ui';

defineProps<{ name: string; icon: IconName; detail?: string; current: boolean; menu: Action[] }>();
defineEmits<{ open: [] }>();
</script>

<template>
  <div class="row" :class="{ current }" @contextmenu="openMenu($event, menu)">
    <button type="button" class="open" :title="name" :aria-current="current" @click="$emit('open')">
      <AppIcon :name="icon" />
      <span class="words">
        <span class="truncate">{{ name }}</span>
        <span v-if="detail" class="detail truncate muted">{{ detail }}</span>
      </span>
    </button>
    <IconButton
      class="more"
      icon="more"
      :label="`Actions for ${name}`"
      aria-haspopup="menu"
      @click="openMenu($event, menu)"
    />
  </div>
</template>

<style scoped>
.row {
  position: relative;
  display: flex;
  align-items: center;
  border-radius: var(--radius);
}

.row:hover {
  background: var(--surface-hover);
}

.row.current {
  background: var(--accent-soft);
}

.open {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 10px;
  min-width: 0;
  padding: 5px var(--space-2);
  border-radius: inherit;
  outline-offset: -2px;
  text-align: left;
}

.open > svg {
  color: var(--text-muted);
}

.current .open > svg {
  color: var(--accent-text);
}

.words {
  display: grid;
}

.detail {
  font-size: 11px;
}

/* Out of sight it leaves its room to the name, and can still be reached by keyboard. */
.row:not(:hover, :has(:focus-visible)) .more {
  position: absolute;
  right: 0;
  opacity: 0;
}
</style>
