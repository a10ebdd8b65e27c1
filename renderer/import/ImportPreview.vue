<script setup lang="ts">
/** Shows what a file or a paste holds, asks what it does not say, and hands over the game. */
import { computed, ref, useId } from 'vue';
import type { ImportSource } from '../../app/formats/options';
import type { GameFile } from '../../app/game/file';
import AppDialog from '../components/AppDialog.vue';
import AppIcon from '../components/AppIcon.vue';
import { sentence } from '../editors/wording';
import { useJob } from '../jobs';
import { nameOf } from '../opening';
import { useAnswers } from './answers';
import { describeGame, findings, withoutFlags } from './describe';
import { isEditable } from './editable';
import FirstRows from './FirstRows.vue';
import QuestionField from './QuestionField.vue';
import ReadingOptions from './ReadingOptions.vue';

const props = defineProps<{ source: ImportSource }>();
const emit = defineEmits<{ done: [file: GameFile]; cancel: [] }>();
const formId = useId();

const { options, asked, answer, answerTo, outcome, failure, settled } = useAnswers(
  () => props.source,
);
const ready = computed(() => (outcome.value?.status === 'ready' ? outcome.value : undefined));
const build = useJob('countPlayers', () => (ready.value ? { file: ready.value.file } : null));
/** A game that cannot be solved yet may still be imported, to be mended in its editor. */
const file = computed(() =>
  ready.value && isEditable(ready.value.file) ? ready.value.file : undefined,
);
const game = computed(() => file.value && describeGame(file.value));

const hasRows = computed(() => !!outcome.value?.preview.rows.length);
const refusal = computed(() => {
  if (outcome.value?.status === 'refused') return outcome.value.message;
  return (failure.value ?? (ready.value && !file.value ? build.error.value : null))?.message;
});
const markedRow = computed(() => {
  if (outcome.value?.status === 'question') return outcome.value.question.row;
  return Number(/^Row (\d+)/.exec(refusal.value ?? '')?.[1]);
});

const isPaste = props.source.name === 'Clipboard';
const defaultName = isPaste ? 'Pasted game' : (nameOf(props.source) ?? '');
const typed = ref<{ name?: string; unit?: string }>({});
const [name, unit] = (['name', 'unit'] as const).map((key) =>
  computed({
    get: () => typed.value[key] ?? file.value?.[key] ?? (key === 'name' ? defaultName : ''),
    set: (text) => (typed.value[key] = text),
  }),
);

function finish(): void {
  if (!file.value || !settled.value) return;
  const named: GameFile = { ...file.value, name: name.value.trim(), unit: unit.value.trim() };
  for (const key of ['name', 'unit']) if (named[key] === '') delete named[key];
  emit('done', named);
}
</script>

<template>
  <AppDialog
    :title="isPaste ? 'Import from the clipboard' : `Import ${source.name}`"
    :width="hasRows ? 940 : 560"
    @close="emit('cancel')"
  >
    <div class="columns" :class="{ wide: hasRows }" :aria-busy="!settled">
      <section v-if="outcome && hasRows" aria-label="What was found" class="found">
        <ul class="findings">
          <li v-for="finding in findings(outcome.preview)" :key="finding" class="badge">
            {{ finding }}
          </li>
        </ul>
        <FirstRows :preview="outcome.preview" :marked-row="markedRow" />
      </section>

      <form :id="formId" @submit.prevent="finish">
        <p v-if="!outcome && !failure" class="empty" role="status">Reading…</p>
        <QuestionField
          v-for="question in asked"
          :key="question.option"
          :question="question"
          :answer="answerTo(question)"
          @answer="(value) => answer(question.option, value)"
        />
        <p v-if="refusal" class="notice bad" role="alert">
          <AppIcon name="warning" />{{ withoutFlags(refusal) }}
        </p>
        <template v-if="ready && game">
          <div role="status" class="game">
            <h3>{{ game.title }}</h3>
            <p v-for="line in game.details" :key="line" class="muted">{{ line }}</p>
          </div>
          <p v-if="build.error.value" class="notice warn">
            <AppIcon name="warning" />
            {{ sentence(withoutFlags(build.error.value.reason)) }} This needs mending in the editor
            before the game can be solved.
          </p>
          <p v-for="note in ready.notes" :key="note" class="notice note muted small">
            <AppIcon name="info" />{{ withoutFlags(note) }}
          </p>
          <div class="naming">
            <label class="field">Name <input v-model="name" type="text" /></label>
            <label class="field"
              >Unit <input v-model="unit" type="text" placeholder="such as EUR"
            /></label>
          </div>
        </template>
        <ReadingOptions
          v-if="outcome"
          :preview="outcome.preview"
          :file="file"
          :options="options"
          :asked="asked"
          @answer="answer"
        />
      </form>
    </div>
    <template #footer>
      <span v-if="outcome?.status === 'question'" class="muted spacer">
        The data does not say everything. Answer the question to go on.
      </span>
      <button class="button" @click="emit('cancel')">Cancel</button>
      <button class="button primary" :form="formId" :disabled="!file || !settled">Import</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: flex;
  gap: var(--space-5);
}

.wide {
  height: min(500px, 100vh - 210px);
}

.note {
  padding: 0;
  background: none;
}

.found,
form {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  min-width: 0;
}

.found {
  flex: 4;
  gap: var(--space-2);
}

form {
  flex: 3;
  margin-right: calc(-1 * var(--space-3));
  padding-right: var(--space-3);
  overflow: auto;
}

.findings {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
  margin: 0;
  padding: 0;
}

.game {
  overflow-wrap: anywhere;
}

.naming {
  display: grid;
  grid-template-columns: 2fr 1fr;
  gap: var(--space-2);
}
</style>
