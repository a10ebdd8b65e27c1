/** Every split that can be set beside the others, worked out one at a time as views ask for them. */
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import type { ComparedSplit } from '../../../app/analysis/compare';
import { RULE_NAMES, RULES, type RuleName } from '../../../app/rules/catalogue';
import { useJob } from '../../jobs';
import { choice, documentKey, proposals, type Choice } from '../../store/document';
import { outdated, solution, solving } from '../../store/solution';
import { attributes, isSmall, onGame, players, ruleTitle, sense } from '../parts/game';
import { inWindow } from '../parts/messages';
import { proposedShares } from './proposals';

export interface SplitEntry {
  id: string;
  title: string;
  hint: string;
  /** A rule or a proposal's amounts; null while those are incomplete. */
  source: Choice | string[] | null;
}

interface Outcome {
  /** What it was worked out from. */
  basis: unknown[];
  split?: ComparedSplit;
  /** Why there is no split. */
  reason?: string;
}

function ruleEntry(rule: RuleName, { by, on }: Pick<Choice, 'by' | 'on'> = {}): SplitEntry {
  const source: Choice = { rule, method: 'auto', by, on: on === 'savings' ? on : undefined };
  const id = [rule, source.by, source.on].join(':');
  return { id, title: ruleTitle(source), hint: RULES[rule].summary, source };
}

export const chosenEntry = computed(() => ruleEntry(choice.value.rule, choice.value));

const proposalEntries = computed(() =>
  proposals.value.map((proposal, index) => ({
    id: `proposal:${index}`,
    title: proposal.name || 'Unnamed proposal',
    hint: 'A proposed split',
    source: proposedShares(proposal, players.value),
  })),
);

/** The splits that people usually start from, which are also the quickest. */
const familiarEntries = computed(() => [
  ...attributes.value.map((by) => ruleEntry('proportional', { by })),
  // Alone, players often gain nothing, which gives no proportions.
  ...(sense.value === 'cost' ? [ruleEntry('proportional')] : []),
  ruleEntry('equal'),
]);

export const splitEntries = computed((): SplitEntry[] => {
  const first = [chosenEntry.value, ...proposalEntries.value, ...familiarEntries.value];
  const all = [...first, ...RULE_NAMES.map((rule) => ruleEntry(rule))];
  return [...new Map(all.map((entry) => [entry.id, entry])).values()];
});

/** What the user has ticked or unticked, by id. */
export const ticks = shallowReactive(new Map<string, boolean>());

const shownAtFirst = computed(() => {
  const usual = [ruleEntry('nucleolus'), ...(isSmall.value ? [ruleEntry('shapley')] : [])];
  const entries = [chosenEntry.value, ...proposalEntries.value, familiarEntries.value[0], ...usual];
  return new Set(entries.map(({ id }) => id));
});

export const isShown = ({ id }: SplitEntry) => ticks.get(id) ?? shownAtFirst.value.has(id);

const outcomes = shallowReactive(new Map<string, Outcome>());

watch(documentKey, () => [ticks, outcomes].forEach((map) => map.clear()));

const isChosen = ({ id }: SplitEntry) => id === chosenEntry.value.id;

/** The chosen rule is not solved twice: the live answer serves. */
const knownFor = (entry: SplitEntry) =>
  isChosen(entry) && !outdated.value ? (solution.value ?? undefined) : undefined;

const basisOf = (entry: SplitEntry) => [
  onGame.value,
  JSON.stringify(entry.source),
  knownFor(entry),
];

export const isFresh = (entry: SplitEntry) =>
  basisOf(entry).every((part, k) => part === outcomes.get(entry.id)?.basis[k]);

/** The last outcome. It is kept while the next is on its way, unless the players have changed. */
export function outcomeOf(entry: SplitEntry): Pick<Outcome, 'split' | 'reason'> {
  if (!entry.source) return { reason: 'Some amounts are missing.' };
  const outcome = outcomes.get(entry.id) ?? {};
  if (isFresh(entry)) return outcome;
  if (!isSmall.value && !isShown(entry)) return {};
  const { shares = [] } = outcomes.get(entry.id)?.split ?? {};
  const fits = shares.every(({ player }, i) => player === players.value[i]);
  return fits && [0, players.value.length].includes(shares.length) ? outcome : {};
}

/** Those of the entries that have a split, each with it. */
export const withSplits = (entries: readonly SplitEntry[]) =>
  entries.flatMap((entry) => {
    const { split } = outcomeOf(entry);
    return split ? { ...entry, split } : [];
  });

/** Works through the wanted entries in order. Stop keeps what is done and leaves the rest. */
export function useSplits(wanted: () => readonly SplitEntry[]) {
  const paused = shallowRef(false);
  watch(onGame, () => (paused.value = false));
  const waiting = computed(() => wanted().filter((entry) => entry.source && !isFresh(entry)));
  const next = computed(() =>
    paused.value || !onGame.value
      ? undefined
      : waiting.value.find((entry) => !(isChosen(entry) && solving.running.value)),
  );
  const job = useJob('comparedSplit', () =>
    next.value
      ? { ...onGame.value!, split: next.value.source!, known: knownFor(next.value) }
      : null,
  );

  function record(outcome: Pick<Outcome, 'split' | 'reason'>) {
    if (next.value) outcomes.set(next.value.id, { ...outcome, basis: basisOf(next.value) });
  }
  const recordReason = (message: string) => record({ reason: inWindow(message) });
  // At once, while `next` is still the entry that was asked for.
  const options = { flush: 'sync' } as const;
  watch(
    job.result,
    (found) => ('reason' in found! ? recordReason(found.reason) : record({ split: found! })),
    options,
  );
  watch(job.error, (error) => error && recordReason(error.message), options);

  const stopped = { kind: 'stopped', message: 'Stopped before every split was worked out.' };
  return {
    running: computed(() => next.value !== undefined),
    progress: computed(() => ({
      message: next.value?.title ?? '',
      done: 1 - waiting.value.length / wanted().length || undefined,
    })),
    error: computed(() => (paused.value && waiting.value.length > 0 ? stopped : null)),
    stop: () => (paused.value = true),
    rerun: () => (paused.value = false),
  };
}
