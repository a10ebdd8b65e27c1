<script setup lang="ts">
/** The first rows of a file, as the importer cut them into cells. */
import { computed } from 'vue';
import { looksLikeAmount } from '../../app/formats/local-amount';
import type { Preview } from '../../app/formats/reading';
import { counted } from '../../app/text/amounts';

const MOST_COLUMNS = 30;

const props = defineProps<{ preview: Preview; markedRow?: number }>();
const width = computed(() =>
  Math.min(MOST_COLUMNS, Math.max(...props.preview.rows.map(({ cells }) => cells.length))),
);
const caption = computed(() => {
  const { rows, rowCount } = props.preview;
  const all = counted(rowCount, 'row');
  return rowCount > rows.length ? `The first ${rows.length} of ${all}` : all;
});
</script>

<template>
  <div class="rows" role="region" tabindex="0" aria-label="First rows">
    <table class="data">
      <tbody>
        <tr
          v-for="({ number, cells }, index) in preview.rows"
          :key="index"
          :class="{ marked: number === markedRow }"
        >
          <th scope="row" class="number muted small">{{ number }}</th>
          <td
            v-for="(_, k) in width"
            :key="k"
            class="truncate"
            :class="{ number: looksLikeAmount(cells[k] ?? '') }"
            :title="cells[k]"
          >
            {{ cells[k] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted small">{{ caption }}</p>
</template>

<style scoped>
.rows {
  flex: 0 1 auto;
  min-height: 0;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

th {
  width: 1%;
  background: var(--surface-sunken);
  text-align: right;
}

th,
td {
  height: 26px;
  padding-block: 0;
}

td {
  max-width: 280px;
  border-left: 1px solid var(--border);
}

.marked td {
  background: var(--warn-soft);
}
</style>
