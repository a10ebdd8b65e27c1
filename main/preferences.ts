import * as v from 'valibot';

/** The settings that the window may read and change. */
export const Preferences = v.object({
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  libraryShown: v.fallback(v.boolean(), true),
  /** The editor's part of the width that it shares with the results. */
  split: v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 0.45),
  /** The scenario that was open in the most recent library. */
  scenario: v.fallback(v.nullable(v.number()), null),
});
export type Preferences = v.InferOutput<typeof Preferences>;
