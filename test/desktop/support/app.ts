import { test as base, expect } from '@playwright/test';
import { Desktop } from './desktop';

export { Desktop, expect };

/** Each test gets the app with a fresh profile. An error on the page's console fails it. */
export const test = base.extend<{ app: Desktop }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find fixtures.
  async app({}, use, info) {
    const app = await Desktop.launch();
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.screenshot(info.outputPath('window.png')).catch(() => {});
    }
    await app.close();
    expect(app.errors).toEqual([]);
  },
});
