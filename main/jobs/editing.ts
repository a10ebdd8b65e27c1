/** What the editors ask for: work that would hold up the window on a large game. */
import * as v from 'valibot';
import { gameJob, job } from './job';

export const layOutGraph = job(
  {
    nodes: v.array(v.string()),
    links: v.array(v.object({ from: v.string(), to: v.string() })),
    known: v.array(v.object({ node: v.string(), x: v.number(), y: v.number() })),
  },
  async ({ nodes, links, known }) => {
    const { layOut } = await import('../../app/charts/layout');
    return layOut(nodes, links, known);
  },
);

export const drawnTree = gameJob({}, async (_, { file }) => {
  const { drawnTree } = await import('../../app/kinds/network/routing');
  return file.kind === 'network' ? drawnTree(file) : null;
});

/** Fails as a solve would, if the game cannot be built. */
export const countPlayers = gameJob({}, (_, { game }) => game.size);
