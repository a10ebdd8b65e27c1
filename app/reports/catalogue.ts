/** What a report can hold, and what can be asked of it. A dialog may import this: it is light. */
import type { Proposal } from '../analysis/compare';
import type { RuleName } from '../rules/catalogue';
import type { RuleOptions } from '../rules/rule';

/** A PDF is the HTML, printed. */
export const REPORT_FORMATS = ['html', 'xlsx', 'csv'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

const section = <Id extends string>(
  id: Id,
  title: string,
  summary: string,
  formats: readonly ReportFormat[] = REPORT_FORMATS,
) => ({ id, title, summary, formats });

/** In the order of the report. One that does not apply to a game is left out. */
export const SECTIONS = [
  section('summary', 'Summary', 'One page: who pays what, and whether that is stable.'),
  section('shares', 'Shares', 'Every share, rounded so that they add up, with its saving.'),
  section('comparison', 'Comparison of rules', 'The usual rules and any proposals, side by side.'),
  section('parties', 'Party by party', 'Why each share is what it is; a table for large games.'),
  section('network', 'Network', 'The drawing, with sites coloured by share.', ['html']),
  section('surpluses', 'Margins and surpluses', 'The groups that are closest to leaving.'),
  section('convergence', 'Convergence', 'How the method closed in on the answer.', ['html']),
  section('inputs', 'Inputs', 'The game, as it was given.'),
  section('method', 'Method and proof', 'How the shares were found and checked.'),
] as const;

export type SectionId = (typeof SECTIONS)[number]['id'];

export const SECTION_IDS: readonly SectionId[] = SECTIONS.map(({ id }) => id);

/** A CSV file is one table unless more is asked for, so that any program reads it. */
export const usualSections = (format: ReportFormat): readonly SectionId[] =>
  format === 'csv' ? ['shares'] : SECTION_IDS;

export interface ReportChoices extends RuleOptions {
  sections?: readonly SectionId[];
  /** The nucleolus by default. */
  rule?: RuleName;
  /** The rules to set beside it; by default the usual ones. */
  rules?: readonly RuleName[];
  proposals?: readonly Proposal[];
  /** Of rounded amounts; by default, what the shares need. */
  decimals?: number;
  /** For figures and the date. */
  locale?: string;
  /** By default the game's name. */
  title?: string;
}
