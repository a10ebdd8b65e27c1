/** Electron's security checklist, in the real app. Each probe aims at the test's own server or file. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test as base } from './support/app';
import { heading, libraryRow, pair, shares } from './support/frame';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find fixtures.
  async server({}, use) {
    const seen = { url: '', connections: 0 };
    const server = createServer((_, response) => response.end('reached'));
    server.on('connection', () => seen.connections++);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    seen.url = `http://127.0.0.1:${server.address().port}/`;
    await use(seen);
    server.closeAllConnections();
    server.close();
  },
});

/** Shows that the server would have noticed, and gives a late request the time to arrive. */
async function expectNeverReached(server) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  expect(await (await fetch(server.url)).text()).toBe('reached');
  expect(server.connections).toBe(1);
}

test('the page is sandboxed, runs only its own scripts and has no permissions', async ({ app }) => {
  const window = await app.electron.browserWindow(app.page);
  expect(
    await window.evaluate(({ webContents }) => webContents.getLastWebPreferences()),
  ).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    allowRunningInsecureContent: false,
    webviewTag: false,
  });
  const found = await app.page.evaluate(async () => {
    const script = Object.assign(document.createElement('script'), { text: 'window.ran = true' });
    document.body.append(script);
    setTimeout('window.ran = true');
    await new Promise((resolve) => setTimeout(resolve, 50));
    return {
      globals: ['require', 'process', 'Buffer', 'ran'].filter((name) => name in window),
      gateway: Object.keys(gateway),
      notifications: await Notification.requestPermission(),
      clipboard: await navigator.clipboard.readText().catch(() => 'denied'),
    };
  });
  expect(found).toEqual({
    globals: [],
    gateway: ['calls', 'on'],
    notifications: 'denied',
    clipboard: 'denied',
  });
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});

test('the page reaches no network, no file and no other page', async ({ app, server }) => {
  const secret = join(app.folder, 'secret.txt');
  writeFileSync(secret, 'secret');
  const urls = [server.url, pathToFileURL(secret).href];
  const reached = await app.page.evaluate(async (urls) => {
    const socket = new WebSocket(urls[0].replace('http', 'ws'));
    socket.onerror = () => {};
    navigator.sendBeacon(urls[0]);
    for (const url of urls) {
      const add = (tag, more) =>
        document.body.append(Object.assign(document.createElement(tag), more));
      for (const tag of ['img', 'iframe', 'script']) add(tag, { src: url });
      add('link', { rel: 'preconnect', href: url });
      if (open(url)) return true;
    }
    const fetched = await Promise.allSettled(urls.map((url) => fetch(url)));
    for (const url of urls) location.href = url;
    return fetched.some(({ status }) => status === 'fulfilled');
  }, urls);
  expect(reached).toBe(false);

  // Behind the page's own policy, the session refuses too.
  const outside = ['/../main.cjs', '/%2e%2e/main.cjs', '/..%2fmain.cjs'];
  const answers = await app.electron.evaluate(
    ({ net }, urls) =>
      Promise.all(
        urls.map((url) =>
          net.fetch(url).then(
            ({ ok }) => ok,
            () => false,
          ),
        ),
      ),
    [server.url, ...[...outside, '/index.html'].map((path) => `costshare://app${path}`)],
  );
  expect(answers).toEqual([false, false, false, false, true]);

  await expectNeverReached(server);
  const pages = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((contents) => contents.getURL()),
  );
  expect(pages).toEqual(['costshare://app/index.html']);
  app.errors.length = 0;
});

test('a report is printed without its scripts, files or requests', async ({ app, server }) => {
  const [secret, pdf] = ['secret.txt', 'Report.pdf'].map((name) => join(app.folder, name));
  writeFileSync(secret, 'secret');
  await app.answerSave(pdf);
  const html = `<title>&lt;b&gt;Title</title><p>Plain</p><script>document.write('scripted')</script>
    <iframe src="${pathToFileURL(secret)}"></iframe><img src="${server.url}">
    <link rel="stylesheet" href="${server.url}">`;
  await app.call('savePdf', { name: 'Report.pdf', html });
  const { stdout } = spawnSync('pdftotext', [pdf, '-'], { encoding: 'utf8' });
  expect(stdout).toMatch(/Plain.*<b>Title/s);
  expect(stdout).not.toMatch(/scripted|secret/);
  await expectNeverReached(server);
});

test('the gateway refuses bad requests, paths and other callers', async ({ app }) => {
  const path = join(app.folder, 'unasked.txt');
  for (const [name, request] of [
    ['saveFile', { name: 'a.txt', data: '', path }],
    ['chooseFile', path],
    ['chooseLibrary', path],
    ['readScenario', '1 OR 1'],
    ['rename', { item: { type: 'texts', id: 1 }, name: 'x' }],
    ['saveContent', null],
  ]) {
    expect((await app.call(name, request)).failure.message).toContain(`${name}: bad request`);
  }
  const job = (name, rest) => app.call('runJob', { id: 0, name, input: { rest, games: {} } });
  expect((await job('constructor', {})).failure.message).toContain('no job named');
  expect((await job('readGame', { source: path })).failure.message).toContain('Invalid type');

  const reply = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    const preload = `${app.getAppPath()}/dist/desktop/preload.cjs`;
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL('data:text/html,');
    return other.webContents.executeJavaScript('gateway.calls.listProjects()');
  });
  expect(reply.failure.message).toContain("not the app's page");
});

test('hostile names stay text', async ({ app }) => {
  const name = '<img id="injected" src=x onerror=alert(1)>{{1+1}}';
  const players = [name, '__proto__'];
  await app.openGame({ ...pair(name), players, unit: name, notes: name });
  await expect(heading(app)).toHaveText(name);
  await expect(libraryRow(app, name)).toBeVisible();
  await expect(shares(app)).toHaveCount(2);
  for (const tab of await app.results.getByRole('tab').all()) {
    await tab.click();
    await expect(app.results.getByText(name).first()).toBeAttached();
    await expect(app.page.locator('#injected')).toHaveCount(0);
  }

  await app.electron.evaluate(({ dialog }) => {
    dialog.showSaveDialog = async (_, options) => (
      (globalThis.asked = options),
      { canceled: true }
    );
  });
  await app.call('saveFile', { name: '../../up/a.txt', data: '' });
  const { defaultPath } = await app.electron.evaluate(() => globalThis.asked);
  expect(defaultPath).toBe(join(app.folder, '.. .. up a.txt'));
});
