/** The open library as the window sees it, and all that can be done to its projects. */
import { computed, shallowRef, watch } from 'vue';
import { packGame, unpackGame } from '../../app/desktop/packed-game';
import type { GameFile } from '../../app/game/file';
import type { Solution } from '../../app/solution';
import type { Request } from '../../main/gateway/calls';
import type { Item, ProjectEntry, ScenarioEntry } from '../../main/library/records';
import type { ShelfState } from '../../main/library/shelf';
import { call } from '../gateway';
import { follow, mayLeave, savedAt, scenarioId } from './autosave';
import { choice, closeDocument, openDocument, proposals, title, USUAL_CHOICE } from './document';
import type { Choice, Content } from './document';
import { preferences } from './preferences';
import { resumeFrom } from './solution';
import { activeView, notify, toast } from './ui';

export type { Item, ProjectEntry, ScenarioEntry };

type Scenario = Content & { choice: Choice; result: Solution | null };

const FIRST_SCENARIO = 'Base case';

const NO_LIBRARY: ShelfState = { open: null, refusal: null };

export const shelf = shallowRef(NO_LIBRARY);

/** Everything in the library, the bin included. */
export const catalogue = shallowRef<ProjectEntry[]>([]);

const isKept = (entry: { binned: number | null }) => entry.binned === null;

export const projects = computed(() =>
  catalogue.value
    .filter(isKept)
    .map((project) => ({ ...project, scenarios: project.scenarios.filter(isKept) })),
);

const projectOf = (scenario: number | null) =>
  projects.value.find(({ scenarios }) => scenarios.some(({ id }) => id === scenario));

export const openProject = computed(() => projectOf(scenarioId.value));
const scenarios = computed(() => openProject.value?.scenarios ?? []);

export const otherScenarios = computed(() =>
  scenarios.value.filter(({ id }) => id !== scenarioId.value),
);
export const scenarioName = computed(
  () => scenarios.value.find(({ id }) => id === scenarioId.value)?.name ?? FIRST_SCENARIO,
);

async function refresh(): Promise<void> {
  catalogue.value = shelf.value.open ? await call('listProjects') : [];
  if (openProject.value) title.value = openProject.value.name;
}

watch(savedAt, refresh);

function show(id: number | null, name: string, { choice, result, ...content }: Scenario): void {
  openDocument(name, content, choice);
  resumeFrom(result);
  follow(id);
  preferences.scenario = id;
}

function showNothing(): void {
  closeDocument();
  resumeFrom(null);
  follow(null);
  preferences.scenario = null;
}

export async function loadScenario(id: number): Promise<Scenario> {
  const { game, ...rest } = await call('readScenario', id);
  return { ...rest, file: await unpackGame(game) };
}

/** Of several scenarios that are asked for in quick succession, the last one opens. */
let wanted: number | null = null;

export async function openScenario(id: number): Promise<void> {
  wanted = id;
  if (id === scenarioId.value) return;
  const scenario = await loadScenario(id);
  if (!(await mayLeave()) || wanted !== id) return;
  const project = projectOf(id);
  if (project) show(id, project.name, scenario);
}

export async function closeProject(): Promise<boolean> {
  const leaves = await mayLeave();
  if (leaves) showNothing();
  return leaves;
}

async function store(project: number | string, name: string, { file, ...rest }: Scenario) {
  const id = await call('addScenario', { project, name, game: await packGame(file), ...rest });
  await refresh();
  return id;
}

/** Without a library the game still opens, and can be saved as a game file. */
export async function createProject(file: GameFile, fallbackName = 'Untitled project') {
  const name = (typeof file.name === 'string' && file.name.trim()) || fallbackName;
  const scenario = { file, proposals: [], choice: USUAL_CHOICE, result: null };
  const id = shelf.value.open && (await store(name, FIRST_SCENARIO, scenario));
  if (!(await mayLeave())) return;
  show(id, name, scenario);
  activeView.value = 'shares';
}

/** `name`, or `name 2` and so on if that is taken. */
function unusedName(name: string, taken: readonly { name: string }[]): string {
  const names = new Set(taken.map((entry) => entry.name));
  let candidate = name;
  for (let number = 2; names.has(candidate); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** Adds a scenario to the open project, with the present proposals and rule, and opens it. */
export async function addScenario(name: string, file: GameFile): Promise<void> {
  const project = openProject.value;
  if (!project) return notify('Scenarios need an open library.', { tone: 'error' });
  const scenario = { file, proposals: proposals.value, choice: choice.value, result: null };
  const id = await store(project.id, unusedName(name, project.scenarios), scenario);
  if (await mayLeave()) show(id, project.name, scenario);
}

export async function duplicateProject({ id, name }: ProjectEntry): Promise<void> {
  if (!(await mayLeave())) return;
  await call('duplicateProject', { id, name: unusedName(`${name} copy`, projects.value) });
  await refresh();
}

export async function rename(item: Item, name: string): Promise<void> {
  await call('rename', { item, name });
  await refresh();
}

export async function restore(item: Item): Promise<void> {
  await call('setBinned', { item, binned: false });
  await refresh();
}

export async function moveToBin(item: Item, name: string): Promise<void> {
  const open = scenarioId.value;
  const wasOpen = item.id === (item.type === 'project' ? openProject.value?.id : open);
  const sibling = item.type === 'scenario' ? otherScenarios.value[0] : undefined;
  if (wasOpen && !(await closeProject())) return;
  await call('setBinned', { item, binned: true });
  await refresh();
  if (wasOpen && sibling) await openScenario(sibling.id);
  const run = async () => {
    await restore(item);
    if (wasOpen) await openScenario(open!);
  };
  notify(`“${name}” is in the bin.`, { action: { label: 'Undo', run } });
}

export async function emptyBin(): Promise<void> {
  await call('emptyBin');
  await refresh();
}

/** Shows a library with the scenario that was open in it, if that is still there. */
export async function showShelf(state: ShelfState, scenario: number | null): Promise<void> {
  shelf.value = state;
  await refresh();
  if (projectOf(scenario)) await openScenario(scenario!);
}

export async function switchLibrary(wish: Request<'chooseLibrary'>): Promise<void> {
  if (!(await call('chooseLibrary', wish))) return;
  const [before, scenario] = [shelf.value, scenarioId.value];
  if (!(await closeProject())) return;
  // Ids mean something else in another library, so all that holds one goes first.
  toast.value = null;
  await showShelf(NO_LIBRARY, null);
  let after = before;
  try {
    after = await call('switchLibrary');
  } finally {
    await showShelf(after, after.open?.path === before.open?.path ? scenario : null);
  }
}
