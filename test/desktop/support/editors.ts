/** Finding things in the editors, and games of any size to put into them. */
import type { Desktop } from './desktop';

export async function newProject(app: Desktop, kind: string) {
  await app.command('file.new');
  await app.opening(() => app.page.getByRole('dialog').locator(`[data-kind="${kind}"]`).click());
}

export const openTab = (app: Desktop, name: string) =>
  app.editor.getByRole('tab', { name }).click();

/** Rows count from 1, as in the margin; columns from 0. */
export const cell = (app: Desktop, grid: string, row: number, column: number) =>
  app.editor
    .getByRole('grid', { name: grid })
    .locator(`[aria-rowindex="${row + 1}"]`)
    .getByRole('gridcell')
    .nth(column);

export const map = (app: Desktop) => app.editor.getByRole('application', { name: 'Map' });

/** Types text in which a tab and a line break stand for the keys Tab and Enter. */
export async function typeKeys(app: Desktop, text: string) {
  for (const piece of text.split(/([\t\n])/)) {
    if (piece === '\t') await app.page.keyboard.press('Tab');
    else await app.page.keyboard.type(piece);
  }
}

export async function pressKeys(app: Desktop, ...keys: string[]) {
  for (const key of keys) await app.page.keyboard.press(key);
}

/** A table in binary order, whose costs grow with the square root of the members' weights. */
export function concaveTable(size: number) {
  const weights = [0];
  for (let player = 0; player < size; player++) {
    for (let mask = 0; mask < 2 ** player; mask++) weights.push(weights[mask] + 10 + player ** 2);
  }
  return {
    format: 'costshare/1',
    kind: 'table',
    sense: 'cost',
    players: Array.from({ length: size }, (_, k) => `Town ${k + 1}`),
    order: 'binary',
    values: weights.slice(1).map((weight) => Math.round(1000 * Math.sqrt(weight))),
  };
}

/**
 * Streets on a grid, fed from a corner: a main along the first row, a pipe down every column, and
 * a cross pipe at every `loopEvery`th node.
 */
export function streetNetwork(columns: number, rows: number, loopEvery = Infinity) {
  const name = (k: number) => (k === 0 ? 'Works' : `J${k}`);
  const nodes = Array.from({ length: columns * rows }, (_, k) => k);
  const pipe = (from: number, to: number) => ({
    from: name(from),
    to: name(to),
    cost: 80 + ((from * 37 + to * 11) % 61),
  });
  const edges = nodes.slice(1).flatMap((k) => {
    const feed = pipe(k < columns ? k - 1 : k - columns, k);
    const closesLoop = k > columns && k % columns > 0 && k % loopEvery === 0;
    return closesLoop ? [feed, pipe(k - 1, k)] : [feed];
  });
  const positions = nodes.map((k) => ({
    node: name(k),
    x: 100 * (k % columns),
    y: 100 * Math.floor(k / columns),
  }));
  return {
    format: 'costshare/1',
    kind: 'network',
    source: 'Works',
    routing: 'shared',
    edges,
    positions,
  };
}
