<script setup lang="ts">
import AppIcon from '../../components/AppIcon.vue';

defineProps<{ of: { stable: boolean | null; verdict: string } }>();
</script>

<template>
  <p class="notice" :class="of.stable ? 'good' : of.stable === null ? 'warn' : 'bad'" role="status">
    <AppIcon :name="of.stable ? 'check' : 'warning'" />
    <span class="spacer">{{ of.verdict }}</span><slot />
  </p>
</template>
