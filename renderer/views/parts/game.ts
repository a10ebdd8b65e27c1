/** What all views know about the game whose results they show. */
import { computed } from 'vue';
import { playerName, type PlayerEntry } from '../../../app/game/file';
import { RULES, type RuleName } from '../../../app/rules/catalogue';
import type { Solution } from '../../../app/solution';
import { choice, gameFile, type Choice } from '../../store/document';
import { outdated, problem, solution, solvedFile } from '../../store/solution';
import { selectedPlayer } from '../../store/ui';
import { locale } from './numbers';

export const unit = computed(() => gameFile.value.unit || undefined);

/** "in EUR" */
export const unitNote = computed(() => unit.value && `in ${unit.value}`);

export const sense = computed(() => {
  const game = solvedFile.value ?? gameFile.value;
  if (game.kind === 'table') return game.sense;
  return ['network', 'facilities', 'airport'].includes(game.kind) ? 'cost' : 'gain';
});

const entries = computed((): readonly PlayerEntry[] => {
  const game = gameFile.value;
  if (game.kind !== 'network' || game.players) return game.players ?? [];
  const nodes = new Set(game.edges.flatMap(({ from, to }) => [from, to]));
  return [...nodes].filter((node) => node !== game.source);
});

export const players = computed(() => entries.value.map(playerName));

/** The selected player, or else the first. */
export const currentPlayer = computed({
  get: () => players.value.find((name) => name === selectedPlayer.value) ?? players.value[0] ?? '',
  set: (name) => (selectedPlayer.value = name),
});

/** What a split can be in proportion to. */
export const attributes = computed(() => {
  const keys = entries.value.flatMap((entry) =>
    typeof entry === 'string' ? [] : Object.keys(entry),
  );
  return [...new Set(keys)].filter((key) => !['name', 'count', 'side'].includes(key));
});

/** Work that grows quickly with the players starts unasked only up to this size. */
export const isSmall = computed(() => players.value.length <= 12);

export function ruleTitle({ rule, by, on }: Pick<Choice, 'rule' | 'by' | 'on'>): string {
  if (rule === 'proportional') return `By ${by ?? `stand-alone ${sense.value}`}`;
  return (
    RULES[rule].title + (rule === 'proportional-nucleolus' && on === 'savings' ? ' on savings' : '')
  );
}

export const solutionTitle = ({ rule }: Solution) =>
  ruleTitle({ ...choice.value, rule: rule as RuleName });

const search = computed(() => choice.value.search);
export const wording = computed(() => ({ locale, search: search.value }));

export const hasValidGame = computed(() => problem.value?.kind !== 'input');

/** What every job on the game as it stands is given; null while the game is not valid. */
export const onGame = computed(() =>
  hasValidGame.value ? { file: gameFile.value, ...wording.value } : null,
);

/** The same for jobs on the last answer, with the game that it belongs to. */
export const onSolution = computed(() =>
  solution.value && solvedFile.value
    ? { file: solvedFile.value, solution: solution.value, ...wording.value }
    : null,
);

export const isDimmed = (job: { outdated: { value: boolean } }) =>
  outdated.value || job.outdated.value;
