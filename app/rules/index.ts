import type { RuleName } from './catalogue';
import type { Rule } from './rule';

/** Every rule's code, loaded when it is first used. Its words are in `catalogue.ts`. */
export const RULE_CODE: Record<RuleName, () => Promise<Rule>> = {
  nucleolus: async () => (await import('./nucleolus')).nucleolus,
  prenucleolus: async () => (await import('./nucleolus')).prenucleolus,
  prekernel: async () => (await import('./kernel')).prekernel,
  kernel: async () => (await import('./kernel')).kernel,
  'least-core': async () => (await import('./least-core')).leastCore,
  'per-capita-nucleolus': async () => (await import('./divided-nucleolus')).perCapitaNucleolus,
  'proportional-nucleolus': async () => (await import('./divided-nucleolus')).proportionalNucleolus,
  shapley: async () => (await import('./shapley')).shapley,
  tau: async () => (await import('./tau')).tau,
  scrb: async () => (await import('./scrb')).scrb,
  aca: async () => (await import('./scrb')).aca,
  'equal-profit': async () => (await import('./equal-profit')).equalProfit,
  bird: async () => (await import('./spanning-tree')).bird,
  folk: async () => (await import('./spanning-tree')).folk,
  equal: async () => (await import('./equal')).equal,
  proportional: async () => (await import('./proportional')).proportional,
};
