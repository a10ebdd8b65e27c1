/** The app's pages come from a scheme of its own, in sessions that can reach nothing else. */
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { app, protocol, type Session, type WebPreferences } from 'electron';

const SCHEME = 'costshare';
export const PAGE_URL = `${SCHEME}://app/index.html`;

const POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const APP_POLICY = `${POLICY}; script-src 'self'; style-src 'self'; img-src 'self' data: blob:`;
const REPORT_POLICY = `${POLICY}; style-src 'unsafe-inline'; img-src data:`;

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
]);

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  // The spell checker would download its dictionaries.
  spellcheck: false,
};

/** Must run before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
  // No host resolves: this also stops the connections that pass by a session's request filter.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
  app.on('session-created', (session) => {
    session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
    session.setPermissionCheckHandler(() => false);
    session.setSpellCheckerLanguages([]);
    session.on('will-download', (event) => event.preventDefault());
    session.webRequest.onBeforeRequest(({ url }, answer) =>
      answer({ cancel: ![`${SCHEME}:`, 'data:', 'blob:'].some((own) => url.startsWith(own)) }),
    );
  });
}

function respond(body: BodyInit, extension: string, policy: string): Response {
  return new Response(body, {
    headers: {
      'Content-Type': TYPES.get(extension) ?? 'application/octet-stream',
      'Content-Security-Policy': policy,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}

/** Serves the files of the built renderer, and nothing outside its folder. */
export function serveApp(session: Session, folder: string): void {
  session.protocol.handle(SCHEME, async ({ url }) => {
    const path = join(folder, new URL(url).pathname);
    const body = path.startsWith(folder + sep) && (await readFile(path).catch(() => null));
    return body ? respond(body, extname(path), APP_POLICY) : new Response(null, { status: 404 });
  });
}

export function serveReport(session: Session, html: string): () => void {
  session.protocol.handle(SCHEME, () => respond(html, '.html', REPORT_POLICY));
  return () => session.protocol.unhandle(SCHEME);
}
