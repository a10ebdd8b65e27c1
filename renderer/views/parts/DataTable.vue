<script setup lang="ts" generic="Row">
/** A table of results that can be sorted, filtered and copied. It draws only the rows in view. */
import { computed, shallowRef, useId, useTemplateRef, watch } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import IconButton from '../../components/IconButton.vue';
import { openMenu } from '../../store/ui';
import CutText from './CutText.vue';
import { copyTable, tableMenu } from './take-away';
import { arrange, hasFooter, type Order, type Table } from './table';

const { table, isPicked, pick } = defineProps<{
  table: Table<Row>;
  isPicked?: (row: Row) => boolean;
  /** Called for the row that is clicked, or reached by the arrow keys. */
  pick?: (row: Row) => void;
  /** Keeps the rows as they are given. */
  fixed?: boolean;
}>();
const emit = defineEmits<{ open: [row: Row] }>();

const ROW_HEIGHT = 30;
/** More rows than this scroll inside the table. */
const SHORT = 20;
const IN_VIEW = 12;

const titleId = useId();
const scroller = useTemplateRef('scroller');
const filter = shallowRef('');
const order = shallowRef<Order | null>(null);
const scrollTop = shallowRef(0);

const long = computed(() => table.rows.length > SHORT);
const rows = computed(() => arrange(table, long.value ? filter.value : '', order.value));
const first = computed(() => {
  const top = Math.min(Math.floor(scrollTop.value / ROW_HEIGHT), rows.value.length - IN_VIEW);
  return long.value ? Math.max(0, top - 3) : 0;
});
const drawn = computed(() => rows.value.slice(first.value, first.value + SHORT));
const rowsBelow = computed(() => rows.value.length - first.value - drawn.value.length);
const picked = computed(() => (isPicked ? rows.value.findIndex((row) => isPicked(row)) : -1));

/** Columns of text get room by their first rows, so that short names stay near their numbers. */
const widths = computed(() => {
  const sample = table.rows.slice(0, 100);
  return table.columns.map(({ numeric, cell }) => {
    if (numeric) return undefined;
    const letters = Math.max(0, ...sample.map((row) => cell(row).text.length));
    return {
      width: `${Math.min(50, 16 + 1.2 * letters)}%`,
      minWidth: `${Math.min(15, letters + 3)}ch`,
    };
  });
});

watch([picked, scroller], () => reveal(picked.value), { flush: 'post' });

function reveal(index: number) {
  if (!scroller.value || index < 0) return;
  const [highest, lowest] = [index * ROW_HEIGHT, (index + 1 - IN_VIEW) * ROW_HEIGHT];
  scroller.value.scrollTop = Math.max(lowest, Math.min(highest, scroller.value.scrollTop));
}

/** The telling end first, then the other, then the order of the game. */
function sortBy(column: number) {
  const descending = table.columns[column].numeric ?? false;
  if (order.value?.column !== column) order.value = { column, descending };
  else if (order.value.descending !== descending) order.value = null;
  else order.value = { column, descending: !descending };
}

function sortOf(column: number) {
  if (order.value?.column === column) return order.value.descending ? 'descending' : 'ascending';
}

function onKey(event: KeyboardEvent) {
  const [from, last] = [picked.value, rows.value.length - 1];
  const moves = {
    ArrowDown: Math.min(last, from + 1),
    ArrowUp: Math.max(0, from - 1),
    Home: 0,
    End: last,
  };
  const to = moves[event.key as keyof typeof moves];
  if (event.key === 'c' && (event.ctrlKey || event.metaKey)) void copyTable(arranged());
  else if (event.key === 'Enter' && from >= 0) emit('open', rows.value[from]);
  else if (pick && to in rows.value) pick(rows.value[to]);
  else return;
  event.preventDefault();
}

const arranged = () => ({ ...table, rows: rows.value });
const showMenu = (event: MouseEvent) => openMenu(event, tableMenu(arranged()));
</script>

<template>
  <div class="data-table">
    <div class="heading">
      <h2 :id="titleId" class="truncate">{{ table.title }}</h2>
      <span class="muted small truncate">{{ table.note }}</span>
      <span class="spacer" />
      <input
        v-if="long && !fixed"
        v-model="filter"
        type="search"
        placeholder="Find"
        :aria-label="`Find in ${table.title}`"
        data-own-undo
      />
      <slot name="actions" />
      <IconButton icon="more" :label="`Options for ${table.title}`" @click="showMenu" />
    </div>
    <div
      ref="scroller"
      class="scroller"
      role="group"
      tabindex="0"
      :aria-labelledby="titleId"
      :style="{ maxHeight: long ? `${(IN_VIEW + 2) * ROW_HEIGHT}px` : undefined }"
      @scroll="scrollTop = scroller!.scrollTop"
      @keydown.self="onKey"
      @contextmenu.prevent="showMenu"
    >
      <table
        class="data"
        :aria-labelledby="titleId"
        :aria-rowcount="rows.length + 1 + Number(hasFooter(table))"
      >
        <thead>
          <tr aria-rowindex="1">
            <th
              v-for="(column, k) in table.columns"
              :key="k"
              scope="col"
              :class="{ number: column.numeric }"
              :title="column.hint ?? column.title"
              :style="widths[k]"
              :aria-sort="sortOf(k)"
            >
              <component :is="fixed ? 'span' : 'button'" class="title" @click="fixed || sortBy(k)">
                <span class="truncate">{{ column.title }}</span>
                <AppIcon v-if="sortOf(k)" name="chevron-down" :size="12" :class="sortOf(k)" />
              </component>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-if="first > 0" aria-hidden="true" :style="{ height: `${first * ROW_HEIGHT}px` }" />
          <tr
            v-for="(row, i) in drawn"
            :key="first + i"
            :class="{ pickable: pick }"
            :aria-rowindex="first + i + 2"
            :aria-current="first + i === picked || undefined"
            @click="pick?.(row)"
            @dblclick="emit('open', row)"
          >
            <component
              :is="k === 0 ? 'th' : 'td'"
              v-for="(cell, k) in table.columns.map((column) => column.cell(row))"
              :key="k"
              :scope="k === 0 ? 'row' : undefined"
              :class="[
                table.columns[k].numeric ? 'number' : 'words',
                cell.tone,
                { strong: table.columns[k].strong },
              ]"
              :title="cell.tip ?? cell.text"
            >
              <slot :name="`column-${k}`" :row="row" :cell="cell">
                <template v-if="table.columns[k].numeric">{{ cell.text }}</template>
                <CutText v-else :text="cell.text" />
              </slot>
            </component>
          </tr>
          <tr
            v-if="rowsBelow > 0"
            aria-hidden="true"
            :style="{ height: `${rowsBelow * ROW_HEIGHT}px` }"
          />
          <tr v-if="rows.length === 0">
            <td :colspan="table.columns.length" class="muted">Nothing to show.</td>
          </tr>
        </tbody>
        <tfoot v-if="hasFooter(table)">
          <tr :aria-rowindex="rows.length + 2">
            <td
              v-for="({ footer, numeric }, k) in table.columns"
              :key="k"
              :class="[numeric ? 'number' : 'words', footer?.tone]"
              :title="footer?.tip"
            >
              {{ footer?.text }}
            </td>
          </tr>
        </tfoot>
      </table>
    </div>
  </div>
</template>

<style scoped src="./data-table.css" />
