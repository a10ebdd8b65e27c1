import { beforeEach, expect, test } from 'vitest';
import * as store from '../../renderer/store/document';
import { createHistory } from '../../renderer/store/history';

const { edit, file, gameFile, undo, redo } = store;
const change = (changes, merge) => edit('Edit', { ...file.value, ...changes }, merge);

beforeEach(() =>
  store.openDocument('Estate', { file: { estate: '1' }, proposals: [] }, store.USUAL_CHOICE),
);

test('keystrokes in one field undo as one step, until something comes between', () => {
  change({ estate: '12' }, 'estate');
  change({ estate: '123' }, 'estate');
  undo();
  expect([file.value.estate, store.undoLabel.value]).toEqual(['1', null]);
  redo();
  change({ estate: '1234' }, 'estate');
  undo();
  expect(file.value.estate).toBe('123');
});

test('the game and the proposals share one history, and an edit ends the redo', () => {
  change({ estate: '2' });
  store.editProposals('Add a split', [{ name: 'Offer', shares: [] }]);
  undo();
  expect([file.value.estate, store.proposals.value]).toEqual(['2', []]);
  expect(store.redoLabel.value).toBe('Add a split');
  change({ estate: '3' });
  expect(store.redoLabel.value).toBeNull();
});

test('notes, positions and a new name leave the results standing', () => {
  const before = gameFile.value;
  change({ notes: 'Agreed in May', positions: [] });
  store.title.value = 'Renamed';
  expect(gameFile.value).toBe(before);
  undo();
  expect(file.value.name).toBe('Renamed');
  change({ missing: 'ignore' });
  expect(gameFile.value.missing).toBe('ignore');
});

test('a history keeps as many steps as it is told to', () => {
  const history = createHistory(0, () => 3);
  for (let state = 1; state <= 10; state++) history.record('Count', state);
  for (let k = 0; k < 10; k++) history.undo();
  expect(history.state.value).toBe(7);
});
