/** The one window. It opens where it was left, and closes only once its work is safe. */
import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import { tell } from '../gateway/gateway';
import { remember, settings } from '../settings';
import { isGameOpen } from './menu';
import { PAGE_URL, SANDBOXED, serveApp } from './pages';

/** A page that dies again this soon comes back without the scenario that it had open. */
const RELOAD_MILLISECONDS = 10_000;

function startingBounds(): Partial<Rectangle> {
  const { bounds } = settings();
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min(bounds?.width ?? 1440, area.width);
  const height = Math.min(bounds?.height ?? 900, area.height);
  if (!bounds) return { width, height };
  // The display that it was on may be gone.
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

/** The page saves what is pending and then calls `closeWindow`, unless it cannot answer. */
function askBeforeClosing(window: BrowserWindow): void {
  const page = window.webContents;
  let hung = false;
  window.on('unresponsive', () => (hung = true)).on('responsive', () => (hung = false));
  window.on('close', (event) => {
    remember({ bounds: window.getNormalBounds(), maximized: window.isMaximized() });
    if (!isGameOpen() || hung || page.isCrashed()) return;
    event.preventDefault();
    tell(window, 'closeAsked', null);
  });
}

function reloadAfterCrash(window: BrowserWindow): void {
  let reloadedAt = -Infinity;
  window.webContents.on('render-process-gone', () => {
    if (performance.now() - reloadedAt < RELOAD_MILLISECONDS) remember({ scenario: null });
    reloadedAt = performance.now();
    setTimeout(() => window.isDestroyed() || window.webContents.reload(), 500);
  });
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    ...startingBounds(),
    minWidth: 960,
    minHeight: 600,
    title: 'Costshare',
    icon: join(__dirname, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1a1d23' : '#ffffff',
    webPreferences: { ...SANDBOXED, preload: join(__dirname, 'preload.cjs') },
  });
  if (settings().maximized) window.maximize();
  askBeforeClosing(window);
  reloadAfterCrash(window);
  serveApp(window.webContents.session, join(__dirname, 'renderer'));
  void window.loadURL(PAGE_URL);
  return window;
}
