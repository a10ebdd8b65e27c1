<script setup lang="ts" generic="Entry extends { title: string; detail: string }">
defineProps<{ entries: readonly Entry[]; whenEmpty: string }>();
</script>

<template>
  <ul v-if="entries.length > 0">
    <li v-for="(entry, index) in entries" :key="index">
      <div class="words">
        <span class="truncate" :title="entry.title">{{ entry.title }}</span>
        <span class="truncate muted small">{{ entry.detail }}</span>
      </div>
      <slot :entry="entry" :index="index" />
    </li>
  </ul>
  <p v-else class="empty">{{ whenEmpty }}</p>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
}

li {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-2) 0;
}

li + li {
  border-top: 1px solid var(--border);
}

.words {
  display: grid;
  flex: 1;
}
</style>
