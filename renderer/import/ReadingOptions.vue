<script setup lang="ts">
/** What the importer works out for itself, for a user who knows better. */
import { computed } from 'vue';
import {
  DECIMAL_MARKS,
  SEPARATORS,
  type ImportOptions,
  type ImportSource,
} from '../../app/formats/options';
import { choicesOf, namedChoices, type Choice, type Question } from '../../app/formats/question';
import type { Preview } from '../../app/formats/reading';
import type { GameFile } from '../../app/game/file';
import { ROUTING_CHOICES } from '../editors/graph/routings';
import { call } from '../gateway';
import { LAYOUT_LABELS } from './describe';

type Option = Exclude<keyof ImportOptions, 'players'>;

const props = defineProps<{
  preview: Preview;
  file?: GameFile;
  options: ImportOptions;
  asked: readonly Question[];
}>();
const emit = defineEmits<{
  answer: [option: keyof ImportOptions, value?: string | ImportSource];
}>();

const ENCODINGS = choicesOf({
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16)',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gbk: 'Chinese',
});
const PAYERS = choicesOf({ all: 'Every junction', demand: 'Those with a demand' });

const fields = computed(() => {
  const { preview, file, options, asked } = props;
  const isText = !!(preview.separator || options.separator);
  const hasCells = isText || !!preview.sheet || !!preview.layout || !!options.layout;
  const all: [Option, string, readonly Choice[], boolean][] = [
    ['sheet', 'Sheet', namedChoices(preview.sheets ?? []), (preview.sheets?.length ?? 0) > 1],
    ['layout', 'The cells hold', choicesOf(LAYOUT_LABELS), hasCells],
    ['separator', 'Separator', namedChoices(SEPARATORS), isText],
    ['decimal', 'Decimal mark', namedChoices(DECIMAL_MARKS), hasCells],
    ['encoding', 'Encoding', ENCODINGS, !!(preview.encoding || options.encoding)],
    ['routing', 'Routing', ROUTING_CHOICES, file?.kind === 'network' || !!options.routing],
    ['junctions', 'Who pays', PAYERS, preview.format.includes('EPANET')],
  ];
  return all.filter(([option, , , applies]) => applies && asked.every((q) => q.option !== option));
});

async function choosePlayers(): Promise<void> {
  const source = await call('chooseFile');
  if (source) emit('answer', 'players', source);
}
</script>

<template>
  <details @toggle="($event.target as Element).scrollIntoView({ block: 'nearest' })">
    <summary>More options</summary>
    <div class="fields">
      <label v-for="[option, label, choices] in fields" :key="option" class="field">
        {{ label }}
        <select
          :value="options[option] ?? ''"
          @change="emit('answer', option, ($event.target as HTMLSelectElement).value)"
        >
          <option value="">Automatic</option>
          <option v-for="choice in choices" :key="choice.value" :value="choice.value">
            {{ choice.label }}
          </option>
        </select>
      </label>
      <div class="players">
        <template v-if="options.players">
          <span class="truncate spacer">Players from {{ options.players.name }}</span>
          <button type="button" class="button" @click="emit('answer', 'players')">Leave out</button>
        </template>
        <button v-else type="button" class="button" @click="choosePlayers">
          Add columns from a file of players…
        </button>
      </div>
    </div>
  </details>
</template>

<style scoped>
summary {
  color: var(--text-muted);
  cursor: pointer;
}

.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
  padding-top: var(--space-2);
}

.players {
  display: flex;
  grid-column: 1 / -1;
  align-items: center;
  gap: var(--space-2);
}
</style>
