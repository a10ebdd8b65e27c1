<script setup lang="ts">
import { watch } from 'vue';
import TabList from '../components/TabList.vue';
import { gameFile } from '../store/document';
import { solution } from '../store/solution';
import { activeView, highlightedGroup } from '../store/ui';
import CompareView from './compare/CompareView.vue';
import ConvergenceView from './convergence/ConvergenceView.vue';
import NoAnswer from './NoAnswer.vue';
import RuleBar from './RuleBar.vue';
import SharesView from './shares/SharesView.vue';
import SurplusesView from './surpluses/SurplusesView.vue';
import WhatIfView from './what-if/WhatIfView.vue';
import WhyView from './why/WhyView.vue';
import './views.css';

const VIEWS = [
  { id: 'shares', label: 'Shares', component: SharesView, needsAnswer: true },
  { id: 'why', label: 'Why', component: WhyView, needsAnswer: true },
  { id: 'compare', label: 'Compare', component: CompareView, needsAnswer: false },
  { id: 'surpluses', label: 'Surpluses', component: SurplusesView, needsAnswer: true },
  { id: 'convergence', label: 'Convergence', component: ConvergenceView, needsAnswer: false },
  { id: 'what-if', label: 'What if', component: WhatIfView, needsAnswer: true },
] as const;

watch([activeView, gameFile], () => (highlightedGroup.value = null));
</script>

<template>
  <TabList v-model="activeView" :tabs="VIEWS" label="Views of the result">
    <RuleBar />
    <template v-for="{ id, component, needsAnswer } in VIEWS" :key="id">
      <div v-if="id === activeView" class="result-view" tabindex="0">
        <div class="stack">
          <NoAnswer :explain-wait="needsAnswer" />
          <component :is="component" v-if="solution || !needsAnswer" />
        </div>
      </div>
    </template>
  </TabList>
</template>
