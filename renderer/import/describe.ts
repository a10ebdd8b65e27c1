/** An import in words: what was found, and what game it makes. */
import type { Layout } from '../../app/formats/options';
import type { Preview } from '../../app/formats/reading';
import { playerName, type GameFile } from '../../app/game/file';
import { counted } from '../../app/text/amounts';
import { listText } from '../../app/text/lists';
import { isGraphFile, linksOf, termsOf } from '../editors/graph/graph';
import { playersOf } from '../editors/players/edits';
import { attributeKeys } from '../editors/players/sheet';
import { tableRows } from '../editors/table/groups';

export const LAYOUT_LABELS: Record<Layout, string> = {
  groups: 'Groups with amounts',
  edges: 'List of edges',
  matrix: 'Cost matrix',
  values: 'List of values',
  triangle: 'Lower triangle',
};

export function findings(preview: Preview): string[] {
  const { format, sheet, layout, separator, decimal, encoding } = preview;
  return [
    format,
    sheet && `Sheet ${sheet}`,
    layout && LAYOUT_LABELS[layout],
    separator && `Separated by ${separator}s`,
    decimal && `Decimal ${decimal}`,
    encoding?.toUpperCase(),
  ].filter((finding): finding is string => !!finding && finding !== 'Unknown');
}

const NAMES_SHOWN = 6;

export function describeGame(file: GameFile): { title: string; details: string[] } {
  const names = playersOf(file).map(playerName);
  const counts = [counted(names.length, 'player')];
  const details = [`Players: ${listText(names, NAMES_SHOWN)}`];
  if (file.kind === 'table') counts.push(counted(tableRows(file).count, 'group'));
  if (isGraphFile(file)) counts.push(counted(linksOf(file).length, termsOf(file).link));
  if (file.kind === 'network') details.push(`Source: ${file.source}`);
  const attributes = attributeKeys(file);
  if (attributes.length > 0) details.push(`Columns: ${listText(attributes, NAMES_SHOWN)}`);

  const noun = file.kind === 'table' ? `${file.sense} table` : `${file.kind} game`;
  const title = `${/^a/.test(noun) ? 'An' : 'A'} ${file.kind === 'network' ? 'network' : noun}`;
  return { title: `${title} of ${listText(counts)}`, details };
}

/** The importer names command-line flags in brackets, and a window has none. */
export const withoutFlags = (text: string): string =>
  text.replace(/ ?\(--[^)]*\)/g, '').replace(/^--(\w+):/, 'The $1');
