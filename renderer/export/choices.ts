/** What the export dialog offers. The choices last while the app is open. */
import { computed, shallowReactive, shallowRef } from 'vue';
import { SECTIONS, usualSections, type SectionId } from '../../app/reports/catalogue';
import { choice, gameFile } from '../store/document';
import { isShown, splitEntries, ticks } from '../views/compare/splits';

export const REPORTS = {
  pdf: { title: 'PDF', summary: 'To print or hand to a board', format: 'html' },
  html: { title: 'Web page', summary: 'One HTML file for any browser', format: 'html' },
  xlsx: { title: 'Excel', summary: 'A workbook with real numbers', format: 'xlsx' },
  csv: { title: 'CSV', summary: 'Plain tables for other programs', format: 'csv' },
} as const;

export const DATA = {
  proof: { title: 'Proof', summary: 'A certificate of the exact shares' },
  inputs: { title: 'Inputs', summary: 'The game as a spreadsheet' },
  template: { title: 'Blank workbook', summary: 'Every group, for colleagues to fill in' },
} as const;

export const target = shallowRef<keyof typeof REPORTS | keyof typeof DATA>('pdf');

/** Null when the target is not a report. */
export const reportFormat = computed(() =>
  target.value in REPORTS ? REPORTS[target.value as keyof typeof REPORTS].format : null,
);

const picks = shallowReactive(new Map<string, boolean>());

export const sections = computed(() => {
  const format = reportFormat.value ?? 'html';
  const isDrawn = ['network', 'assignment', 'matching'].includes(gameFile.value.kind);
  return SECTIONS.filter(
    ({ id, formats }) => formats.includes(format) && (id !== 'network' || isDrawn),
  ).map((section) => ({
    ...section,
    picked: picks.get(`${format} ${section.id}`) ?? usualSections(format).includes(section.id),
  }));
});

export function pickSection(id: SectionId, picked: boolean): void {
  picks.set(`${reportFormat.value} ${id}`, picked);
}

/** A report compares what is ticked in the Compare view; the usual rules until something is. */
export function comparedSplits() {
  const shown = splitEntries.value.filter(isShown);
  const proposals = shown.flatMap(({ title, source }) =>
    Array.isArray(source) ? { name: title, shares: source } : [],
  );
  const rules = shown.flatMap(({ source }) => (source && !Array.isArray(source) ? source : []));
  const isProportional = choice.value.rule === 'proportional';
  return {
    proposals,
    rules: ticks.size > 0 ? [...new Set(rules.map(({ rule }) => rule))] : undefined,
    by: isProportional ? choice.value.by : rules.find(({ by }) => by)?.by,
  };
}
