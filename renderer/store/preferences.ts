import { computed, reactive, shallowRef, watch, watchEffect } from 'vue';
import type { Preferences } from '../../main/preferences';
import { call } from '../gateway';

/** Filled in before anything is shown. Changes are remembered. */
export const preferences = reactive({} as Preferences);

const darkness = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = shallowRef(darkness.matches);
darkness.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));

export const theme = computed(() => {
  if (preferences.theme !== 'system') return preferences.theme;
  return systemIsDark.value ? 'dark' : 'light';
});

export function adoptPreferences(stored: Preferences): void {
  Object.assign(preferences, stored);
  watch(preferences, () => call('setPreferences', { ...preferences }));
  // At once, so that whatever watches the theme finds the new colours in place.
  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' });
}
