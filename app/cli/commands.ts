import type { Command } from './call';

interface Entry {
  summary: string;
  load(): Promise<Command>;
}

/** Every command. Its code is loaded only when it runs. */
export const COMMANDS = new Map<string, Entry>([
  [
    'solve',
    {
      summary: 'one split, by default the nucleolus',
      load: async () => (await import('./commands/solve')).solveCommand,
    },
  ],
  [
    'verify',
    {
      summary: 'check what solve --proof wrote',
      load: async () => (await import('./commands/verify')).verifyCommand,
    },
  ],
]);
