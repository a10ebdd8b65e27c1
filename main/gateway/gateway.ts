/** The main process's side of the gateway. It checks who calls, and with what. */
import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { createCompleter } from '../../app/desktop/abridge';
import { outcomeOf } from '../../app/desktop/failure';
import { PAGE_URL } from '../window/pages';
import { REQUESTS, type CallName, type Events, type Handlers } from './calls';

function isOwnPage({ senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  if (window.isDestroyed()) return false;
  return senderFrame === window.webContents.mainFrame && senderFrame.url === PAGE_URL;
}

export function openGateway(window: BrowserWindow, handlers: Handlers): void {
  const complete = createCompleter();
  for (const name of Object.keys(REQUESTS) as CallName[]) {
    const handler = handlers[name] as (request: unknown) => unknown;
    ipcMain.handle(name, (event, payload) =>
      outcomeOf(() => {
        if (!isOwnPage(event, window))
          throw new Error(`${name}: the caller is not the app's page.`);
        const request = v.safeParse(REQUESTS[name], complete(payload), { abortEarly: true });
        if (!request.success)
          throw new Error(`${name}: bad request. ${v.summarize(request.issues)}`);
        return handler(request.output);
      }),
    );
  }
}

export function tell<Name extends keyof Events>(
  window: BrowserWindow,
  name: Name,
  event: Events[Name],
): void {
  if (!window.isDestroyed()) window.webContents.send(`event:${name}`, event);
}
