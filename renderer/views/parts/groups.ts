/** Groups in the views: named in a few words, and lit up in the editor. */
import type { NamedGroup } from '../../../app/analysis/check';
import { listText } from '../../../app/text/lists';
import { capitalised } from '../../editors/wording';
import { highlightedGroup } from '../../store/ui';
import { BLANK } from './numbers';
import type { Column } from './table';

export const isLit = ({ members }: NamedGroup) => highlightedGroup.value === members;

export function light(group: NamedGroup | null | undefined): void {
  highlightedGroup.value = group?.members ?? null;
}

/** For the start of a line. A player's own name keeps its case. */
const groupTitle = ({ members, text }: NamedGroup) =>
  members.some(
    (name) => text.startsWith(`${name} `) || text.startsWith(`${name},`) || text === name,
  )
    ? text
    : capitalised(text);

export const groupColumn = <Row>(
  title: string,
  groupOf: (row: Row) => NamedGroup | null | undefined,
): Column<Row> => ({
  title,
  cell(row) {
    const group = groupOf(row);
    return group ? { text: groupTitle(group), tip: listText(group.members, 40) } : BLANK;
  },
});
