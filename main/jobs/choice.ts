import * as v from 'valibot';
import { METHODS, RULE_NAMES, type Method } from '../../app/rules/catalogue';
import { SEARCH_MODES } from '../../app/search/search';

/** The user's choice of rule and of how to compute it, to spread into a job's entries. */
export const CHOICE = {
  rule: v.optional(v.picklist(RULE_NAMES)),
  method: v.optional(v.picklist(Object.keys(METHODS) as Method[])),
  search: v.optional(v.picklist(SEARCH_MODES)),
  by: v.optional(v.string()),
  on: v.optional(v.picklist(['value', 'savings'])),
};

export const Choice = v.required(v.object(CHOICE), ['rule', 'method']);
export type Choice = v.InferOutput<typeof Choice>;
