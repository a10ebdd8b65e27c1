/** The window's only door: a function for each declared call, and a way to hear events. */
import { contextBridge, ipcRenderer } from 'electron';
import { REQUESTS, type Gateway } from './calls';

const calls = Object.keys(REQUESTS).map((name) => [
  name,
  (request: unknown) => ipcRenderer.invoke(name, request),
]);

const gateway: Gateway = {
  calls: Object.fromEntries(calls),
  on(name, listener) {
    ipcRenderer.on(`event:${name}`, (_, event) => listener(event));
  },
};

contextBridge.exposeInMainWorld('gateway', gateway);
