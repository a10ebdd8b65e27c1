/** The live solve, and the other methods that the user lays over it. */
import { computed, shallowRef } from 'vue';
import { METHODS, RULES, type Method, type RuleName } from '../../../app/rules/catalogue';
import { useJob } from '../../jobs';
import { choice } from '../../store/document';
import { solving } from '../../store/solution';
import { onGame, ruleTitle } from '../parts/game';

/** What each method computes when it cannot compute the chosen rule. */
const OWN_RULES = {
  'sequential-lp': 'nucleolus',
  preker: 'prekernel',
  'preker-ellipsoid': 'prekernel',
  ellipsoid: 'least-core',
  transfers: 'prekernel',
} as const satisfies Record<Exclude<Method, 'auto'>, RuleName>;

export function useRuns() {
  const ticked = shallowRef<Method[]>([]);
  const overlays = (Object.keys(OWN_RULES) as (keyof typeof OWN_RULES)[]).map((method) => {
    const isOn = computed(() => ticked.value.includes(method));
    const rule = computed(() =>
      RULES[choice.value.rule].methods.includes(method) ? choice.value.rule : OWN_RULES[method],
    );
    const job = useJob('solve', () =>
      isOn.value && onGame.value
        ? { ...choice.value, file: onGame.value.file, rule: rule.value, method }
        : null,
    );
    return { method, name: METHODS[method], rule, isOn, job };
  });
  const runs = computed(() => [
    { name: ruleTitle(choice.value), job: solving },
    ...overlays.filter(({ isOn }) => isOn.value),
  ]);
  return { ticked, overlays, runs };
}
