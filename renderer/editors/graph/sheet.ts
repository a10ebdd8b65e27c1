/** The edges or pairs of a graph, as a sheet. */
import { nameFinder } from '../../../app/formats/names';
import { rowsOfList, withoutRows, type Change, type Sheet } from '../grid/sheet';
import { addPlayers } from '../players/edits';
import { fieldCell, moneyField, writeRecords, type Field } from '../records';
import { capitalised } from '../wording';
import { setRole, withListedPlayers } from './edits';
import { graphOf, linksOf, termsOf, withLinks, type GraphFile, type LinkRow } from './graph';

const blankLink = (file: GraphFile): LinkRow => ({ from: '', to: '', [termsOf(file).amount]: '' });

export function linkSheet(file: GraphFile): Sheet<GraphFile> {
  const { link, list, amount } = termsOf(file);
  const links = linksOf(file);
  const fields: Field[] = [
    { key: 'from', title: file.kind === 'network' ? 'From' : 'Player', type: 'text' },
    { key: 'to', title: file.kind === 'network' ? 'To' : 'Partner', type: 'text' },
    moneyField(amount, capitalised(amount), file.unit),
  ];
  return {
    noun: link,
    columns: fields,
    rowCount: links.length,
    grows: true,
    rowAt: rowsOfList([list]),
    cell: (row, column) => fieldCell(fields[column], links[row], [list, row, fields[column].key]),
    write: (changes) =>
      changes.some(({ row, column }) => row >= links.length || fields[column].type === 'text')
        ? writeLinks(file, fields, changes)
        : withLinks(
            file,
            writeRecords(links, fields, changes, () => blankLink(file)),
          ),
    remove: (rows) => withLinks(withListedPlayers(file), withoutRows(links, rows)),
  };
}

/** A name that the graph does not have, in any letter case, is a new player. */
function writeLinks(file: GraphFile, fields: Field[], changes: readonly Change[]): GraphFile {
  const isEnd = ({ column, text }: Change) => fields[column].type === 'text' && text !== '';
  const names = [...(file.kind === 'network' ? [file.source] : []), ...graphOf(file).names];
  const known = [...new Set(names)];
  const find = nameFinder(known);
  const spelt = changes.map((change) =>
    isEnd(change) ? { ...change, text: known[find(change.text) ?? -1] ?? change.text } : change,
  );
  const links = writeRecords(linksOf(file), fields, spelt, () => blankLink(file));
  const strangers = spelt.filter((change) => isEnd(change) && find(change.text) === undefined);
  const added = [...new Set(strangers.map(({ text }) => text))];
  const next = withLinks(addPlayers(withListedPlayers(file), added), links);
  if (next.kind !== 'assignment' || added.length === 0) return next;
  // New players take the side opposite their partner's; of two new ones, the second sells.
  const sellers = new Set(next.players.flatMap((p) => (p.side === 'seller' ? p.name : [])));
  const newSellers = strangers.filter(({ row, column }) => {
    const partner = column === 0 ? links[row].to : links[row].from;
    return find(partner) === undefined ? column === 1 : !sellers.has(partner);
  });
  return setRole(
    next,
    newSellers.map(({ text }) => text),
    'seller',
  );
}
