<script setup lang="ts">
import AppIcon from '../../components/AppIcon.vue';

defineEmits<{ start: [] }>();
</script>

<template>
  <div class="notice">
    <span class="spacer"><slot /> Stop keeps what is done by then.</span>
    <button type="button" class="button primary" @click="$emit('start')">
      <AppIcon name="play" />Start
    </button>
  </div>
</template>

<style scoped>
.notice {
  align-items: center;
}
</style>
