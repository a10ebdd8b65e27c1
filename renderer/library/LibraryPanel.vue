<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import CommandButton from '../frame/CommandButton.vue';
import { scenarioId } from '../store/autosave';
import { openProject, openScenario, projects, shelf, type ProjectEntry } from '../store/library';
import { openMenu } from '../store/ui';
import { dateText } from './dates';
import LibraryRow from './LibraryRow.vue';
import { LIBRARY_MENU, projectMenu, scenarioMenu } from './menus';
import { searchProjects } from './search';

const query = shallowRef('');
const found = computed(() => searchProjects(projects.value, query.value));

const lastSaved = ({ scenarios }: ProjectEntry) => Math.max(...scenarios.map(({ saved }) => saved));
</script>

<template>
  <nav aria-label="Library">
    <div class="head">
      <button
        type="button"
        class="button quiet name"
        aria-haspopup="menu"
        :title="shelf.open?.path"
        @click="openMenu($event, LIBRARY_MENU)"
      >
        <span class="truncate">{{ shelf.open?.name ?? 'No library' }}</span>
        <AppIcon name="chevron-down" :size="12" />
      </button>
      <CommandButton command="file.open" icon="folder" label="Open file" />
      <CommandButton command="file.new" icon="plus" label="Add project" />
    </div>
    <div class="search">
      <AppIcon name="search" :size="14" />
      <input
        id="library-search"
        v-model="query"
        type="search"
        placeholder="Search"
        aria-label="Search the library"
      />
    </div>
    <ul v-if="found.length > 0" class="projects">
      <li v-for="project in found" :key="project.id">
        <LibraryRow
          :name="project.name"
          :icon="project.scenarios[0].kind"
          :detail="dateText(lastSaved(project))"
          :current="project.id === openProject?.id && project.scenarios.length === 1"
          :menu="projectMenu(project)"
          @open="openScenario(project.scenarios[0].id)"
        />
        <ul v-if="project.scenarios.length > 1" class="scenarios">
          <li v-for="scenario in project.scenarios" :key="scenario.id">
            <LibraryRow
              :name="scenario.name"
              icon="scenario"
              :current="scenario.id === scenarioId"
              :menu="scenarioMenu(scenario)"
              @open="openScenario(scenario.id)"
            />
          </li>
        </ul>
      </li>
    </ul>
    <p v-else class="empty small">
      <template v-if="query">No project has that in its name, notes or players.</template>
      <template v-else-if="shelf.open">Your projects are kept here, saved as you work.</template>
    </p>
    <div class="foot">
      <CommandButton command="help.welcome" icon="home" label="Examples" worded class="quiet" />
      <span class="spacer" />
      <CommandButton command="library.bin" icon="trash" label="Bin" />
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(208px, 15vw, 272px);
  border-right: 1px solid var(--border);
  background: var(--surface-sunken);
  user-select: none;
}

.head,
.foot {
  display: flex;
  flex: none;
  align-items: center;
  padding: 10px var(--space-2);
}

.foot {
  padding-block: var(--space-2);
}

.foot .quiet {
  color: var(--text-muted);
}

.name {
  flex: 0 1 auto;
  min-width: 0;
  margin-right: auto;
  font-weight: 600;
}

.search {
  position: relative;
  margin: 0 var(--space-2) var(--space-2);
}

.search svg {
  position: absolute;
  top: 7px;
  left: 9px;
  color: var(--text-muted);
}

.search input {
  width: 100%;
  padding-left: 30px;
  border-color: var(--border);
}

ul {
  display: grid;
  grid-template-columns: 100%;
  align-content: start;
  gap: 1px;
  margin: 0;
  padding: 0;
  list-style: none;
}

.projects {
  flex: 1;
  padding: 0 var(--space-2);
  overflow: auto;
}

.scenarios {
  margin: 1px 0 var(--space-1) 15px;
  padding-left: 6px;
  border-left: 1px solid var(--border-strong);
}
</style>
