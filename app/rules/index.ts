import type { RuleName } from './catalogue';
import type { Rule } from './rule';

/** Every rule's code, loaded when it is first used. Its words are in `catalogue.ts`. */
export const RULE_CODE: Partial<Record<RuleName, () => Promise<Rule>>> = {
  nucleolus: async () => (await import('./nucleolus')).nucleolus,
  prenucleolus: async () => (await import('./nucleolus')).prenucleolus,
};
