/** From a game to a report: it is solved once, and each chosen section is written from that. */
import { InputError, LimitError, quote, StoppedError } from '../errors';
import { readChoice } from '../game/fields';
import type { Game } from '../game/game';
import { counted } from '../text/amounts';
import { REPORT_FORMATS, SECTION_IDS, SECTIONS, usualSections } from './catalogue';
import type { ReportFormat, SectionId } from './catalogue';
import { note, type Block, type Report } from './model';
import { comparisonSection } from './sections/comparison';
import { convergenceSection, networkSection } from './sections/drawings';
import { inputsSection } from './sections/inputs';
import { methodSection } from './sections/method';
import { partiesSection } from './sections/parties';
import { sharesSection } from './sections/shares';
import { summarySection } from './sections/summary';
import { surplusesSection } from './sections/surpluses';
import { openSubject, type ReportOptions, type Subject } from './subject';

export type { ReportOptions };

/** No blocks means that the section does not apply to the game. */
const WRITERS: Record<SectionId, (subject: Subject) => Block[] | Promise<Block[]>> = {
  summary: summarySection,
  shares: sharesSection,
  comparison: comparisonSection,
  parties: partiesSection,
  network: networkSection,
  surpluses: surplusesSection,
  convergence: convergenceSection,
  inputs: inputsSection,
  method: methodSection,
};

/** The content that this format can hold, of the chosen sections. */
export async function buildReport(
  game: Game,
  format: ReportFormat,
  options: ReportOptions = {},
): Promise<Report> {
  const { file, locale, onProgress } = options;
  readChoice(format, REPORT_FORMATS, ['format']);
  const wanted = (options.sections ?? usualSections(format)).map((id) =>
    readChoice(id, SECTION_IDS, ['sections']),
  );
  const chosen = SECTIONS.filter(
    ({ id, formats }) => wanted.includes(id) && formats.includes(format),
  );
  const date = today(locale);
  const subject = await openSubject(
    game,
    options,
    chosen.some(({ id }) => id === 'convergence'),
  );

  const sections: Report['sections'] = [];
  for (const [k, { id, title }] of chosen.entries()) {
    onProgress?.({ message: `Writing the report: ${title}`, done: k / chosen.length });
    const blocks = await write(id, subject);
    if (blocks.length > 0) sections.push({ id, title, blocks });
  }
  if (sections.length === 0) {
    throw new InputError(`None of the chosen sections applies to this game in a .${format} file.`);
  }
  return {
    title: options.title || file?.name || `Sharing a ${game.sense}`,
    subtitle: [subject.ruleTitle, counted(game.size, 'player'), date].join(' · '),
    unit: file?.unit,
    locale,
    stopped: subject.solution.status === 'stopped',
    sections,
  };
}

/** A section that runs into a limit says so, and the rest of the report stands. */
async function write(id: SectionId, subject: Subject): Promise<Block[]> {
  try {
    return await WRITERS[id](subject);
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof StoppedError)) throw error;
    return [note(`This section was left out. ${error.message}`)];
  }
}

function today(locale = 'en-GB'): string {
  try {
    return new Date().toLocaleDateString(locale, { dateStyle: 'long' });
  } catch {
    throw new InputError(`${quote(locale)} is not a locale such as en-US or sv-SE`, ['locale']);
  }
}

export async function renderReport(report: Report, format: ReportFormat): Promise<Uint8Array> {
  if (format !== 'html') return (await import('./sheets')).renderSheets(report, format);
  return new TextEncoder().encode((await import('./html')).renderHtml(report));
}

/** The report as the bytes of a file. */
export async function writeReport(
  game: Game,
  format: ReportFormat,
  options: ReportOptions = {},
): Promise<Uint8Array> {
  return renderReport(await buildReport(game, format, options), format);
}
