/** What can be done to the selected cells, by key, by clipboard or from the context menu. */
import { computed, onBeforeUnmount, onMounted, type Ref } from 'vue';
import { readPastedCells } from '../../../app/formats/paste';
import { counted } from '../../../app/text/amounts';
import { call } from '../../gateway';
import { notify, openMenu, type Action } from '../../store/ui';
import { doubtAboutPoint } from '../amounts';
import { applyEdit } from '../apply';
import { copyBlock, fillRange, planPaste } from './clipboard';
import { span, type Range } from './range';
import type { Position, Sheet } from './sheet';

interface Host {
  sheet: Ref<Sheet>;
  range: Ref<Range>;
  element: Ref<HTMLElement | null>;
  select(from: Position, to: Position): void;
  /** True when the pasted text is dealt with elsewhere. */
  divert(text: string, block: string[][]): boolean;
}

export function useCommands({ sheet, range, element, select, divert }: Host) {
  const rowsSelected = computed(() =>
    Math.max(0, Math.min(range.value.bottom + 1, sheet.value.rowCount) - range.value.top),
  );
  const selectedRows = () => span(range.value.top, range.value.top + rowsSelected.value - 1);
  /** "Remove 3 players", where there is something to remove. */
  const removal = computed(() => {
    const { remove, noun, plural } = sheet.value;
    if (!remove || rowsSelected.value === 0) return undefined;
    return `Remove ${rowsSelected.value === 1 ? noun : counted(rowsSelected.value, noun, plural)}`;
  });

  function clear(): void {
    const changes = fillRange(sheet.value, range.value, '').filter(
      ({ row, column }) => sheet.value.cell(row, column).text !== '',
    );
    if (changes.length > 0) applyEdit('Clear cells', () => sheet.value.write(changes));
  }

  function removeRows(): void {
    const { remove } = sheet.value;
    const rows = selectedRows();
    if (!remove || rows.length === 0) return;
    const corner = { row: rows[0], column: range.value.left };
    if (applyEdit(removal.value!, () => remove(rows))) {
      select(corner, corner);
    }
  }

  function paste(text: string): void {
    const block = readPastedCells(text);
    if (text === '' || divert(text, block)) return;
    const { changes, range: to, leftOut } = planPaste(sheet.value, block, range.value);
    if (changes.length > 0 && !applyEdit('Paste', () => sheet.value.write(changes))) return;
    select({ row: to.top, column: to.left }, { row: to.bottom, column: to.right });
    if (leftOut > 0) notify(`The table had no place for ${counted(leftOut, 'pasted cell')}.`);
    const amounts = changes.filter(({ column }) => sheet.value.columns[column].type === 'amount');
    const doubt = doubtAboutPoint(amounts.map((change) => change.text));
    if (doubt) notify(doubt);
  }

  function showMenu(event: MouseEvent): void {
    const copy = () => call('copy', { text: copyBlock(sheet.value, range.value) });
    const disabled = rowsSelected.value === 0;
    const items: Action[] = [
      { label: 'Cut', run: () => copy().then(clear), disabled },
      { label: 'Copy', run: copy, disabled },
      { label: 'Paste', run: () => call('readClipboard').then(paste) },
      { label: 'Clear', run: clear, disabled },
    ];
    if (removal.value) items.push({ label: removal.value, run: removeRows });
    openMenu(event, items);
  }

  // Outside a text field, clipboard events go to wherever text was last selected, so they are
  // caught on their way down.
  function onClipboard(event: ClipboardEvent): void {
    if (document.activeElement !== element.value || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === 'paste') return paste(event.clipboardData.getData('text/plain'));
    event.clipboardData.setData('text/plain', copyBlock(sheet.value, range.value));
    if (event.type === 'cut') clear();
  }
  const events = ['copy', 'cut', 'paste'] as const;
  onMounted(() => events.forEach((type) => document.addEventListener(type, onClipboard, true)));
  onBeforeUnmount(() =>
    events.forEach((type) => document.removeEventListener(type, onClipboard, true)),
  );

  return { selectedRows, removal, clear, removeRows, paste, showMenu };
}
