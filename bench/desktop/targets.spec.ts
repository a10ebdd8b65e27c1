/** Times are taken inside the page where they can be, so that they leave out Playwright's own. */
import { appendFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { median, quantile } from 'd3';
import { Desktop, test } from '../../test/desktop/support/app';
import { cell, concaveTable, map, streetNetwork } from '../../test/desktop/support/editors';
import type { Row } from '../harness';

const report = (row: Row) =>
  appendFileSync(process.env.COSTSHARE_BENCH_ROWS!, `${JSON.stringify(row)}\n`);
const milliseconds = (time: number) => `${Math.round(time)} ms`;
const SOLVING_TIMEOUT = 240_000;

test('launch', async () => {
  const times: number[] = [];
  for (let run = 0; run < 3; run++) {
    const app = await Desktop.launch();
    // Playwright holds the app back until it has attached, and that wait is counted too.
    const started = await app.electron.evaluate(() => Date.now() - 1000 * process.uptime());
    const shown = await app.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      return Date.now();
    });
    times.push((shown - started) / 1000);
    await app.close();
  }
  const seconds = median(times)!;
  const measured = `${seconds.toFixed(2)} s`;
  report({
    name: 'launch to a usable window',
    measured,
    target: '2 s',
    met: seconds <= 2,
    note: 'median of 3',
  });
});

test('edit', async ({ app }) => {
  const game = concaveTable(10);
  await app.resize(1280, 720);
  await app.openGame(game);
  await app.solved();
  await cell(app, 'Groups', 1, 1).click();
  const shares = app.results.getByRole('table').first();
  const times: number[] = [];
  for (let run = 1; run <= 15; run++) {
    await app.page.keyboard.press('ControlOrMeta+End');
    await app.page.keyboard.type(String(game.values.at(-1)! - 50 * run));
    await app.page.waitForTimeout(500);
    const watch = await shares.evaluateHandle((table) => ({
      time: new Promise<number>((resolve) => {
        const before = table.textContent;
        let pressed = 0;
        addEventListener('keydown', (event) => (pressed = event.timeStamp), {
          once: true,
          capture: true,
        });
        const check = () =>
          table.textContent === before
            ? requestAnimationFrame(check)
            : resolve(performance.now() - pressed);
        check();
      }),
    }));
    await app.page.keyboard.press('Enter');
    times.push(await watch.evaluate(({ time }) => time));
  }
  report({
    name: 'edit of a 10-player table to new shares',
    measured: milliseconds(median(times)!),
    target: '150 ms',
    met: median(times)! <= 150,
    note: `median of ${times.length}; slowest ${milliseconds(Math.max(...times))}`,
  });
});

type Motion = 'wheel' | 'scroll bar' | 'pan' | 'zoom';

/** Moves the element's content on every frame for three seconds, and reports the frame rate. */
async function reportFrames(name: string, element: Locator, motion: Motion) {
  const gaps = await element.evaluate(async (target, motion) => {
    const { x, y, width, height } = target.getBoundingClientRect();
    const at = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true, cancelable: true };
    const wheel = (deltaY: number) =>
      target.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY }));
    const steps: Record<typeof motion, (frame: number) => void> = {
      wheel: () => wheel(120),
      'scroll bar': () => (target.scrollTop += 9973),
      zoom: (frame) => wheel(frame % 60 < 30 ? -50 : 50),
      pan(frame) {
        const clientX = at.clientX + 100 * Math.sin(frame / 10);
        target.dispatchEvent(new PointerEvent('pointermove', { ...at, clientX }));
      },
    };
    const stamps: number[] = [];
    // A frame counts only if something was drawn in it: rows changed, or the canvas was painted.
    let drawn = false;
    new MutationObserver(() => (drawn = true)).observe(target, { childList: true, subtree: true });
    if (target instanceof HTMLCanvasElement) {
      const context = target.getContext('2d')!;
      context.setTransform = (...matrix: never[]) => {
        drawn = true;
        CanvasRenderingContext2D.prototype.setTransform.apply(context, matrix as []);
      };
    }
    for (let frame = 0, end = performance.now() + 3000; performance.now() < end; frame++) {
      steps[motion](frame);
      const stamp = await new Promise<number>(requestAnimationFrame);
      // Input arrives between frames, so the next step waits for this one to end.
      await new Promise((resolve) => setTimeout(resolve));
      if (drawn) stamps.push(stamp);
      drawn = false;
    }
    return stamps.slice(1).map((stamp, k) => stamp - stamps[k]);
  }, motion);
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  report({
    name: `${name}: ${motion}`,
    measured: `${Math.round(rate)} frames/s`,
    target: '30 frames/s',
    met: rate >= 30,
    note: `1920 by 1080; 95% of frames within ${milliseconds(quantile(gaps, 0.95)!)}`,
  });
}

/** Opens a game in a large window, and waits until the workers have gone quiet. */
async function openAtRest(app: Desktop, game: object) {
  await app.resize(1920, 1080);
  await app.openGame(game);
  await app.solved('proved', SOLVING_TIMEOUT);
  await app.results.getByRole('table').first().waitFor({ timeout: SOLVING_TIMEOUT });
  await app.saved();
}

test('scroll', async ({ app }) => {
  await openAtRest(app, concaveTable(20));
  for (const motion of ['wheel', 'scroll bar'] as const) {
    await reportFrames('scroll a 20-player table', app.editor.getByRole('grid'), motion);
  }
});

test('pan and zoom', async ({ app }) => {
  await openAtRest(app, streetNetwork(60, 50));
  await reportFrames('3,000-node network', map(app), 'zoom');
  await map(app).press('Home');
  await map(app).hover();
  await app.page.mouse.down({ button: 'middle' });
  await reportFrames('3,000-node network', map(app), 'pan');
});

test('freeze', async ({ app }) => {
  const cases = [
    ['a 20-player table', concaveTable(20), 'Groups', 1],
    ['a 3,000-node network', streetNetwork(60, 50), 'Edges', 2],
  ] as const;
  for (const [name, game, grid, column] of cases) {
    await openAtRest(app, game);
    await cell(app, grid, 1, column).click();
    await app.page.keyboard.type('3100');
    const watch = await app.page.evaluateHandle(() => {
      const state = { last: performance.now(), longest: 0 };
      setInterval(() => {
        state.longest = Math.max(state.longest, performance.now() - state.last);
        state.last = performance.now();
      }, 4);
      return state;
    });
    await app.page.keyboard.press('Enter');
    await app.solved('proved', SOLVING_TIMEOUT);
    await app.page.waitForTimeout(3000);
    const longest = await watch.evaluate(({ longest }) => longest);
    report({
      name: `longest freeze while solving ${name}`,
      measured: milliseconds(longest),
      target: '100 ms',
      met: longest <= 100,
      note: 'from the edit until its results are shown and saved',
    });
  }
});
