import type { Command } from './call';

interface Entry {
  summary: string;
  load(): Promise<Command>;
}

const entry = (summary: string, load: Entry['load']): Entry => ({ summary, load });

/** Every command. Its code is loaded only when it runs. */
export const COMMANDS = new Map(
  Object.entries({
    solve: entry(
      'one split, by default the nucleolus',
      async () => (await import('./commands/solve')).solveCommand,
    ),
    check: entry(
      'how stable a proposed split is, and who objects most',
      async () => (await import('./commands/check')).checkCommand,
    ),
    compare: entry(
      'every rule that applies, side by side',
      async () => (await import('./commands/compare')).compareCommand,
    ),
    explain: entry(
      'why each player has its share',
      async () => (await import('./commands/explain')).explainCommand,
    ),
    'what-if': entry(
      'how the shares move with the inputs, or two games side by side',
      async () => (await import('./commands/what-if')).whatIfCommand,
    ),
    properties: entry(
      'whether the game is convex, subadditive, monotone, and has a core',
      async () => (await import('./commands/properties')).propertiesCommand,
    ),
    verify: entry(
      'check what solve --proof wrote',
      async () => (await import('./commands/verify')).verifyCommand,
    ),
    convert: entry(
      'write the game as .game.json, .csv or .xlsx',
      async () => (await import('./commands/convert')).convertCommand,
    ),
    report: entry(
      'write a report as .html, .xlsx or .csv',
      async () => (await import('./commands/report')).reportCommand,
    ),
    template: entry(
      'write a workbook with every group, to fill in',
      async () => (await import('./commands/template')).templateCommand,
    ),
  }),
);
