<script setup lang="ts">
/** The spreadsheet of every editor. It draws only the rows in view, and edits the document. */
import { computed, nextTick, onBeforeUnmount, ref, toRef, useId, watch } from 'vue';
import IconButton from '../../components/IconButton.vue';
import { problem } from '../../store/solution';
import { tryEdit } from '../apply';
import { sentence } from '../wording';
import { withAmountsRead } from './clipboard';
import { layOutColumns, revealColumn } from './columns';
import { useCommands } from './commands';
import { useCursor } from './cursor';
import { usePointer } from './pointer';
import { contains } from './range';
import { startsWith, type Cell, type Mark, type Position, type Sheet } from './sheet';
import { ROW_HEIGHT, useVirtualRows } from './virtual-rows';

const props = defineProps<{
  sheet: Sheet;
  label: string;
  /** Shown in the footer while the active cell has nothing to report. */
  summary?: string;
  /** Rows to light up. */
  isLit?: (row: number) => boolean;
  /** May take over a paste, and then returns true. */
  divert?: (text: string, block: string[][], at: Position) => boolean;
}>();
const emit = defineEmits<{ pick: [rows: number[]] }>();

const id = useId();
const grid = ref<HTMLElement | null>(null);
// A change of the document reaches `props` only at the next render, but a cursor that moves on
// from a new row needs the row below it at once.
const rowsAdded = ref(0);
watch(toRef(props, 'sheet'), () => (rowsAdded.value = 0), { flush: 'sync' });
const rowCount = computed(() => props.sheet.rowCount + rowsAdded.value + Number(props.sheet.grows));
const extent = computed(() => ({ rows: rowCount.value, columns: props.sheet.columns.length }));
const scroll = useVirtualRows(grid, rowCount);

const cursor = useCursor({
  extent,
  pageRows: scroll.pageRows,
  textAt: ({ row, column }) =>
    row >= rowCount.value || props.sheet.columns[column].readonly ? null : cellAt(row, column).text,
  store(position, text) {
    const { sheet } = props;
    const isNew = position.row >= sheet.rowCount;
    const refusal = tryEdit(`${isNew ? 'Add' : 'Edit'} ${sheet.noun}`, () =>
      sheet.write(withAmountsRead(sheet, [{ ...position, text }])),
    );
    if (isNew && refusal === undefined) rowsAdded.value++;
    return refusal;
  },
  reveal: (position) => void reveal(position),
});
const { active, range, draft } = cursor;
const commands = useCommands({
  sheet: toRef(props, 'sheet'),
  range,
  element: grid,
  select: (from, to) => void nextTick(() => cursor.select(from, to)),
  divert: (text, block) => props.divert?.(text, block, active.value) ?? false,
});
const pick = () => emit('pick', commands.selectedRows());
const pointer = usePointer({ grid, cursor, scroll, rowCount: () => props.sheet.rowCount, pick });

function cellAt(row: number, column: number): Cell {
  const { sheet } = props;
  if (row >= sheet.rowCount) {
    return { text: '', placeholder: column === 0 ? `New ${sheet.noun}` : undefined };
  }
  const cell = { ...sheet.cell(row, column) };
  const failure = problem.value;
  if (cell.mark && cell.mark.level !== 'warning') return cell;
  if (!cell.place || !failure || !startsWith(failure.place, cell.place)) return cell;
  return { ...cell, mark: { level: 'error', message: sentence(failure.reason) } };
}

/** The active row is always among them, since it may hold the focus. */
const drawnRows = computed(() => {
  const rows = new Set(scroll.visible.value);
  if (rowCount.value > 0) rows.add(active.value.row);
  return [...rows].sort((a, b) => a - b);
});
/** Rows in view hand their elements on as they scroll. One that is typed in keeps its own. */
function keyOf(row: number): number {
  const staysPut = row === active.value.row && (draft.value || !scroll.visible.value.includes(row));
  return staysPut ? -1 : row % (scroll.pageRows.value + 2);
}
const cellsOf = (row: number) => props.sheet.columns.map((_, column) => cellAt(row, column));
const cellId = ({ row, column }: Position) => `${id}-${row}-${column}`;
const isActive = (row: number, column: number) =>
  row === active.value.row && column === active.value.column;

const layout = computed(() => layOutColumns(props.sheet, scroll.size.value.width));

const hasFocus = ref(false);

/** What is wrong with the active cell; or else its row's name, where that had to be shortened. */
const remark = computed((): Partial<Mark> | undefined => {
  if (draft.value?.refusal) return { level: 'error', message: draft.value.refusal };
  if (rowCount.value === 0) return undefined;
  const cells = cellsOf(active.value.row);
  const isCut = hasFocus.value && layout.value.fit(cells[0], 0) !== cells[0].text;
  return cells[active.value.column].mark ?? (isCut ? { message: cells[0].text } : undefined);
});

/** The row that the engine complains of, while that is out of sight. */
const hiddenFault = computed(() => {
  const row = problem.value ? props.sheet.rowAt(problem.value.place) : undefined;
  return row === undefined || scroll.visible.value.includes(row) ? undefined : row;
});

async function reveal(position: Position): Promise<void> {
  await nextTick();
  scroll.reveal(position.row);
  if (grid.value) revealColumn(grid.value, position.column);
}

const focus = () => grid.value?.focus({ preventScroll: true });
const input = () => grid.value?.querySelector('input');
watch(
  () => draft.value !== null,
  (typing) => typing && input()?.focus({ preventScroll: true }),
  { flush: 'post' },
);
// The focus must leave the text field before that goes, or it would fall to the page.
watch(draft, (now) => !now && document.activeElement === input() && focus(), { flush: 'sync' });

/** After Escape, Tab leaves the grid instead of going to the next cell. */
let escaped = false;

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.key === 'Shift') return;
  const leaving = escaped && event.key === 'Tab';
  escaped = event.key === 'Escape';
  if (escaped) draft.value = null;
  if (escaped || leaving) return;
  const command = event.ctrlKey || event.metaKey;
  if (!draft.value && (event.key === 'Delete' || event.key === 'Backspace')) {
    if (props.sheet.remove && (command || pointer.tookRows())) commands.removeRows();
    else commands.clear();
  } else if (!draft.value && command && event.key.toLowerCase() === 'a') {
    cursor.select({ row: 0, column: 0 }, { row: props.sheet.rowCount - 1, column: Infinity });
  } else if (cursor.onKey(event)) {
    if (!draft.value) pick();
  } else return;
  event.preventDefault();
}

/** Several cells pasted while typing go to the grid, and not into the one cell. */
function onPasteInDraft(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  draft.value = null;
  commands.paste(text);
}

function onType(event: Event): void {
  const { value: text } = event.target as HTMLInputElement;
  draft.value = { text, replacing: draft.value?.replacing ?? false };
}

/** Switching to another window leaves the typing unfinished. */
const onBlur = () => document.hasFocus() && cursor.commit();
// A field that is taken away loses the focus too, and by then another game may be open.
onBeforeUnmount(() => (draft.value = null));

async function show(position: Position, withFocus = false): Promise<void> {
  await nextTick();
  if (cursor.commit()) cursor.moveTo(position);
  if (withFocus) focus();
}

defineExpose({ show, active });
</script>

<template>
  <div class="data-grid" :style="layout.style">
    <div
      ref="grid"
      role="grid"
      tabindex="0"
      aria-multiselectable="true"
      aria-description="Type to replace a cell, F2 to edit it. Escape, then Tab, leaves the table."
      :aria-label="label"
      :aria-rowcount="rowCount + 1"
      :aria-activedescendant="rowCount > 0 ? cellId(active) : undefined"
      :style="{ '--track': `${scroll.track.value}px` }"
      @scroll="scroll.onScroll"
      @wheel="scroll.onWheel"
      @keydown="onKey"
      @focusin="hasFocus = true"
      @focusout="hasFocus = false"
      v-on="pointer.listeners"
      @dblclick="draft || cursor.begin()"
      @contextmenu.prevent="draft || commands.showMenu($event)"
    >
      <div role="rowgroup" class="window" :style="{ height: `${scroll.size.value.height}px` }">
        <div role="row" class="head" aria-rowindex="1">
          <div role="columnheader" class="margin"><span class="visually-hidden">Row</span></div>
          <div
            v-for="(column, k) in sheet.columns"
            :key="k"
            role="columnheader"
            :class="column.type"
            :title="column.hint ?? column.title"
          >
            {{ column.title }}
          </div>
        </div>
        <div
          v-for="row in drawnRows"
          :key="keyOf(row)"
          role="row"
          :aria-rowindex="row + 2"
          :class="{ lit: row < sheet.rowCount && isLit?.(row) }"
          :style="{ top: `${(row + 1) * ROW_HEIGHT - scroll.offset.value}px` }"
        >
          <div role="rowheader" class="margin">
            {{ row < sheet.rowCount ? (sheet.rowNumber?.(row) ?? row + 1) : '+' }}
          </div>
          <div
            v-for="(cell, column) in cellsOf(row)"
            :id="cellId({ row, column })"
            :key="column"
            role="gridcell"
            :class="[
              sheet.columns[column].type,
              cell.mark?.level,
              { active: isActive(row, column) },
            ]"
            :aria-selected="contains(range, row, column)"
            :aria-readonly="sheet.columns[column].readonly"
            :aria-invalid="cell.mark?.level === 'error'"
            :title="cell.mark?.message ?? (cell.text.length > 14 ? cell.text : undefined)"
          >
            <input
              v-if="draft && isActive(row, column)"
              data-own-undo
              spellcheck="false"
              :value="draft.text"
              :list="`${id}-choices`"
              :aria-label="sheet.columns[column].title"
              :aria-invalid="!!draft.refusal"
              @input="onType"
              @blur="onBlur"
              @paste="onPasteInDraft"
            />
            <template v-else-if="cell.text">{{ layout.fit(cell, column) }}</template>
            <span v-else class="placeholder">{{ cell.placeholder }}</span>
          </div>
        </div>
      </div>
    </div>
    <datalist :id="`${id}-choices`">
      <option v-for="text in sheet.columns[active.column].choices" :key="text" :value="text" />
    </datalist>
    <div class="foot">
      <p role="status" :class="remark?.level" :title="remark?.message">
        {{ remark?.message ?? summary }}
      </p>
      <button
        v-if="hiddenFault !== undefined"
        class="button quiet danger"
        @click="show({ row: hiddenFault, column: Infinity }, true)"
      >
        Go to row {{ sheet.rowNumber?.(hiddenFault) ?? hiddenFault + 1 }}
      </button>
      <slot />
      <IconButton
        v-if="commands.removal.value"
        icon="trash"
        :label="commands.removal.value"
        @click="commands.removeRows"
      />
    </div>
  </div>
</template>

<style scoped src="./grid.css"></style>
