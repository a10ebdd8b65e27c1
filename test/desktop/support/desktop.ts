/** The real app in a profile of its own, driven as a user would drive it. */
import type { ChildProcess } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { unpackGame } from '../../../app/desktop/packed-game';

/** `{ executable, args }`, as scripts/setup/runtime.mjs finds it. */
function findRuntime() {
  if (!process.env.COSTSHARE_RUNTIME) throw new Error('Run these with: npm test -- desktop');
  return JSON.parse(process.env.COSTSHARE_RUNTIME);
}

export class Desktop {
  electron: ElectronApplication;
  page: Page;
  child: ChildProcess;
  /** What the page wrote to the console as errors, or threw. */
  errors: string[] = [];
  readonly folder = mkdtempSync(join(tmpdir(), 'costshare-'));
  readonly profile = join(this.folder, 'profile');
  readonly library = join(this.profile, 'My library.costshare');

  constructor(readonly runtime = findRuntime()) {}

  static async launch(runtime?) {
    const app = new Desktop(runtime);
    await app.start();
    return app;
  }

  get args() {
    return [...this.runtime.args, `--user-data-dir=${this.profile}`, '--lang=en-US'];
  }

  async start(...files: string[]) {
    this.electron = await _electron.launch({
      executablePath: this.runtime.executable,
      args: [...this.args, ...files],
      colorScheme: null,
    });
    this.child = this.electron.process();
    this.page = await this.electron.firstWindow();
    this.page.on('pageerror', (error) => this.errors.push(error.message));
    this.page.on('console', (line) => line.type() === 'error' && this.errors.push(line.text()));
    await this.page.getByRole('main').waitFor();
  }

  /** Quits as the user would, which saves what is pending. */
  async quit() {
    await this.electron.close();
  }

  async restart(...files: string[]) {
    await this.quit();
    await this.start(...files);
  }

  /** Ends the app with no warning, as a crash would. */
  async kill() {
    const child = this.child;
    if (child.exitCode !== null || child.signalCode !== null) return;
    const ended = new Promise((resolve) => child.once('exit', resolve));
    child.kill('SIGKILL');
    await ended;
  }

  async close() {
    await this.kill();
    // Chromium's other processes write to the profile for a moment longer.
    await expect(() => rmSync(this.folder, { recursive: true, force: true })).toPass();
  }

  /** Clicks an item of the native menus. */
  command(id: string) {
    return this.electron.evaluate(
      ({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(),
      id,
    );
  }

  /** Stands in for the user in the native Open dialogs to come; null cancels. */
  answerOpen(path: string | null) {
    return this.electron.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: !path, filePaths: path ? [path] : [] });
    }, path);
  }

  answerSave(path: string | null) {
    return this.electron.evaluate(({ dialog }, path) => {
      dialog.showSaveDialog = async () => ({ canceled: !path, filePath: path ?? '' });
    }, path);
  }

  /** Opens a valid game, given as an object, as a new project. */
  async openGame(game: object) {
    const path = join(this.folder, 'Test.game.json');
    writeFileSync(path, JSON.stringify(game));
    await this.answerOpen(path);
    await this.opening(() => this.command('file.open'));
  }

  async openExample(id: string) {
    await this.command('help.welcome');
    await this.page.locator(`[data-example="${id}"]`).click();
    await this.editor.waitFor();
  }

  /** Does something that opens another document, and waits for its editor. */
  async opening(action: () => Promise<unknown>) {
    const before = await this.page.evaluateHandle(() => document.querySelector('[data-document]'));
    await action();
    await this.page.waitForFunction(
      (before) => ![before, null].includes(document.querySelector('[data-document]')),
      before,
    );
  }

  get editor() {
    return this.page.getByRole('region', { name: 'Editor', exact: true });
  }

  get results() {
    return this.page.getByRole('region', { name: 'Results', exact: true });
  }

  get statusLine() {
    return this.page.getByRole('contentinfo');
  }

  async solved(status = 'proved', timeout?: number) {
    const idle = this.statusLine.and(this.page.locator('[aria-busy="false"]'));
    await expect(idle).toContainText(status, { timeout });
  }

  async saved() {
    await expect(this.statusLine.getByText('Saved', { exact: true })).toBeVisible();
  }

  /** Calls the gateway from the page, and gives `{ value }` or `{ failure }`. */
  call(name: string, request?: unknown) {
    return this.page.evaluate(([name, request]) => gateway.calls[name](request), [name, request]);
  }

  /** The open scenario's game file as the library holds it, once it is saved. */
  async savedGame() {
    await this.saved();
    const { preferences } = (await this.call('start')).value;
    return unpackGame((await this.call('readScenario', preferences.scenario)).value.game);
  }

  async paste(text: string) {
    await this.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  clipboard() {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  async drop(path: string) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
        transfer.items.add(new File([bytes], name));
        return transfer;
      },
      [basename(path), readFileSync(path, 'base64')],
    );
    await this.page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  }

  async resize(width: number, height: number) {
    const window = await this.electron.browserWindow(this.page);
    await window.evaluate((window, size) => window.setContentSize(...size), [width, height]);
    await this.page.waitForFunction((width) => innerWidth === width, width);
  }

  async setTheme(theme: 'light' | 'dark') {
    await this.command('edit.settings');
    const settings = this.page.getByRole('dialog', { name: 'Settings' });
    await settings.getByRole('button', { name: new RegExp(theme, 'i') }).click();
    await settings.getByRole('button', { name: 'Close' }).click();
  }

  screenshot(path: string) {
    return this.page.screenshot({ path, caret: 'initial' });
  }

  /** Runs axe on all that is shown. */
  async expectAccessible() {
    const axe = (await import('axe-core')).default;
    await this.page.evaluate(axe.source);
    const found = await this.page.evaluate(async () =>
      (await window.axe.run({ preload: false })).violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
      ),
    );
    expect(found).toEqual([]);
  }
}
