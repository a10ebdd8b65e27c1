<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { menu, type Action } from '../store/ui';

const MARGIN = 8;

const list = useTemplateRef('list');
let opener: Element | null = null;

const buttons = () => [...list.value!.querySelectorAll<HTMLElement>('button:enabled')];

watch(
  [menu, list],
  ([at, element]) => {
    if (!at || !element) return;
    opener = document.activeElement;
    element.style.left = `${Math.min(at.x, innerWidth - element.offsetWidth - MARGIN)}px`;
    element.style.top = `${Math.min(at.y, innerHeight - element.offsetHeight - MARGIN)}px`;
    (buttons()[0] ?? element).focus();
  },
  { flush: 'post' },
);

function close() {
  menu.value = null;
  (opener as HTMLElement | null)?.focus();
}

function choose(item: Action) {
  close();
  return item.run();
}

function move(by: number) {
  const all = buttons();
  all.at((all.indexOf(document.activeElement as HTMLElement) + by) % all.length)?.focus();
}
</script>

<template>
  <div v-if="menu" class="cover" @pointerdown.self.prevent="close" @contextmenu.prevent>
    <div
      ref="list"
      role="menu"
      tabindex="-1"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.esc.tab.prevent="close"
    >
      <button
        v-for="item in menu.items"
        :key="item.label"
        type="button"
        role="menuitem"
        class="truncate"
        :disabled="item.disabled"
        @pointerenter="($event.target as HTMLElement).focus()"
        @click="choose(item)"
      >
        {{ item.label }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.cover {
  position: fixed;
  inset: 0;
  z-index: 100;
}

[role='menu'] {
  position: absolute;
  display: grid;
  width: max-content;
  min-width: 170px;
  max-width: 360px;
  padding: var(--space-1);
  border-radius: 8px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
}

[role='menuitem'] {
  height: var(--control-height);
  padding: 0 var(--space-3);
  border-radius: 4px;
  outline: 0;
  text-align: left;
}

[role='menuitem']:focus {
  background: var(--accent);
  color: var(--on-accent);
}
</style>
