<script setup lang="ts">
import icon from '../../resources/icon.svg';
import { createProject } from '../store/library';
import CommandButton from './CommandButton.vue';
import { EXAMPLES, loadExample, type Example } from './examples';
import KindCard from './KindCard.vue';
import { KIND_WORDS } from './kinds';

let opening: Promise<void> | undefined;

/** A double click makes one project. */
const open = (example: Example) =>
  (opening ??= loadExample(example)
    .then(createProject)
    .finally(() => (opening = undefined)));
</script>

<template>
  <div class="welcome">
    <div class="sheet">
      <div class="masthead">
        <img :src="icon" alt="" width="64" height="64" />
        <div>
          <h1>Split a joint cost so that nobody walks away</h1>
          <p class="muted">
            Get the fairest stable split, with a proof and a reason for every share.
          </p>
        </div>
      </div>
      <div class="actions">
        <CommandButton command="file.new" icon="plus" label="New project" worded class="primary" />
        <CommandButton command="file.open" icon="folder" label="Open a file" worded />
        <CommandButton command="file.paste" icon="paste" label="Paste from a spreadsheet" worded />
        <span class="muted">or drop a file on this window</span>
      </div>
      <h2 class="section-title">Start from an example</h2>
      <div class="examples">
        <KindCard
          v-for="example in EXAMPLES"
          :key="example.id"
          :kind="example.kind"
          :title="example.title"
          :text="example.text"
          :caption="KIND_WORDS[example.kind].title"
          :data-example="example.id"
          @click="open(example)"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.welcome {
  display: grid;
  flex: 1;
  padding: var(--space-5) var(--space-6) 56px;
  overflow: auto;
}

.sheet {
  width: min(100%, 800px);
  margin: auto;
}

.masthead {
  display: flex;
  align-items: center;
  gap: var(--space-4);
}

h1 {
  font-size: 24px;
  letter-spacing: -0.015em;
}

.masthead p {
  font-size: 14px;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2);
  margin: var(--space-5) 0 40px;

  --control-height: 34px;
}

.actions .muted {
  margin-left: var(--space-1);
}

.examples {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
  margin-top: var(--space-3);
}
</style>
