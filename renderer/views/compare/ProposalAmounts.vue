<script setup lang="ts">
/** A field per player, beside the share that the chosen rule gives. */
import { computed, nextTick, useTemplateRef } from 'vue';
import { parseAmount } from '../../../app/numbers/amount';
import { Fraction } from '../../../app/numbers/fraction';
import { toValue } from '../../../app/solution';
import type { Proposal } from '../../store/document';
import { amountMark, readTypedAmounts } from '../../editors/amounts';
import { solution } from '../../store/solution';
import { notify } from '../../store/ui';
import DataTable from '../parts/DataTable.vue';
import { players, solutionTitle, unitNote } from '../parts/game';
import {
  amountCell,
  BLANK,
  changeCell,
  decimalsOf,
  roundedSplit,
  type RoundedSplit,
} from '../parts/numbers';
import type { Column, Table } from '../parts/table';
import { readPastedSplit, typedAmounts, withAmounts } from './proposals';

const { proposal } = defineProps<{ proposal: Proposal }>();
const emit = defineEmits<{ change: [label: string, next: Proposal, merge?: string] }>();

const root = useTemplateRef('root');
const typed = computed(() => typedAmounts(proposal, players.value));
const rows = computed(() =>
  readTypedAmounts(typed.value).map((read, index) => {
    const mark = amountMark(read, 'any sign');
    const amount = mark ? undefined : parseAmount(read);
    return { index, player: players.value[index], read, amount, fault: read && mark?.message };
  }),
);
type Row = (typeof rows.value)[number];

const sum = computed(() => {
  const counts = new Map(solution.value?.shares.map(({ player, count }) => [player, count]));
  return Fraction.sum(
    rows.value.flatMap(
      ({ player, amount }) => amount?.mul(Fraction.of(counts.get(player) ?? 1)) ?? [],
    ),
  );
});
const decimals = computed(() =>
  Math.max(decimalsOf(solution.value?.shares ?? []), decimalsOf([sum.value])),
);
const byRule = computed(() => solution.value && roundedSplit(solution.value, decimals.value, true));

function ruleColumns(split: RoundedSplit): Column<Row>[] {
  const difference = ({ player, amount }: Row) => {
    const share = split.amount(player);
    return amount && share ? changeCell(amount.sub(share), decimals.value) : BLANK;
  };
  const excess = sum.value.sub(split.total);
  const title = solutionTitle(solution.value!);
  return [
    { title, numeric: true, cell: ({ player }) => split.cell(player), footer: split.footer },
    {
      title: 'Difference',
      numeric: true,
      cell: difference,
      footer: { ...changeCell(excess, decimals.value), tone: excess.sign ? 'bad' : undefined },
    },
  ];
}

const table = computed((): Table<Row> => ({
  title: 'Proposed shares',
  note: unitNote.value,
  rows: rows.value,
  columns: [
    { title: 'Player', cell: ({ player }) => ({ text: player }), footer: { text: 'Total' } },
    {
      title: 'Proposed',
      numeric: true,
      cell: ({ index, fault }) => ({ text: typed.value[index], tip: fault }),
      footer: amountCell(toValue(sum.value, true), decimals.value),
    },
    ...(byRule.value ? ruleColumns(byRule.value) : []),
  ],
}));
const faulty = computed(() => rows.value.find(({ fault }) => fault));

function type({ player }: Row, amount: string) {
  emit('change', 'Edit proposal', withAmounts(proposal, [[player, amount]]), `amount ${player}`);
}

/** On leaving a field, so that the stored amount no longer depends on the others or the locale. */
function settle(row: Row) {
  if (row.read !== typed.value[row.index]) type(row, row.read);
}

function paste(event: ClipboardEvent, { index }: Row) {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const pasted = readPastedSplit(text, players.value, index);
  if ('refusal' in pasted) notify(pasted.refusal, { tone: 'error' });
  else emit('change', 'Paste proposal', withAmounts(proposal, pasted.amounts));
}

function fill() {
  const amounts = players.value.map((player): [string, string] => {
    const share = byRule.value?.amount(player);
    return [player, share?.toFixed(decimals.value) ?? ''];
  });
  emit('change', 'Fill proposal', withAmounts(proposal, amounts));
}

async function focusRow(index: number) {
  await nextTick();
  root.value?.querySelector<HTMLInputElement>(`[data-row="${index}"]`)?.select();
}
defineExpose({ focusRow });
</script>

<template>
  <div ref="root">
    <DataTable :table="table" fixed>
      <template #actions>
        <button v-if="solution" type="button" class="button" @click="fill">
          Start from the rule's shares
        </button>
      </template>
      <template #column-1="{ row, cell }">
        <input
          class="number"
          inputmode="decimal"
          :value="cell.text"
          :data-row="row.index"
          :aria-label="`Proposed share of ${row.player}`"
          :aria-invalid="Boolean(row.fault)"
          @input="type(row, ($event.target as HTMLInputElement).value)"
          @change="settle(row)"
          @paste="paste($event, row)"
          @keydown.enter.prevent="focusRow(row.index + 1)"
          @keydown.down.prevent="focusRow(row.index + 1)"
          @keydown.up.prevent="focusRow(row.index - 1)"
        />
      </template>
    </DataTable>
    <p v-if="faulty" class="notice bad" role="status">{{ faulty.player }}: {{ faulty.fault }}</p>
  </div>
</template>

<style scoped>
input {
  width: 104px;
  height: 24px;
  margin-right: -7px;
  padding: 0 6px;
  scroll-margin-block: 36px 72px;
}
</style>
