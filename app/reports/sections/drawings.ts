/** The sections that are pictures alone. */
import { convergenceCharts } from '../../charts/convergence';
import { networkChart, type NetworkMap } from '../../charts/network';
import type { GameFile } from '../../game/file';
import { spanningForest } from '../../kinds/network/graph';
import { hasJunctions, readNetwork } from '../../kinds/network/network';
import { chart, paragraph, type Block } from '../model';
import type { Subject } from '../subject';

function mapOf(file: GameFile | undefined): Omit<NetworkMap, 'shares'> | undefined {
  if (file?.kind === 'assignment' || file?.kind === 'matching') {
    return { edges: file.pairs, positions: file.positions };
  }
  if (file?.kind !== 'network') return undefined;
  // With junctions, the cheapest spanning tree need not be the cheapest network, so none is marked.
  const network = readNetwork(file);
  const built = new Set(hasJunctions(network) ? [] : spanningForest(network).map((e) => e.index));
  const edges = file.edges.map(({ from, to }, index) => ({ from, to, built: built.has(index) }));
  return { source: file.source, edges, positions: file.positions };
}

export function networkSection({ options, solution }: Subject): Block[] {
  const map = mapOf(options.file);
  return map ? [chart((style) => networkChart({ ...map, shares: solution.shares }, style))] : [];
}

export function convergenceSection({ game, solution, ruleTitle }: Subject): Block[] {
  const { trace: steps = [] } = solution;
  if (steps.length < 2) return [];
  const runs = {
    players: game.parties.map(({ name }) => name),
    runs: [{ name: ruleTitle, steps }],
  };
  return [
    paragraph(
      'The method reaches the shares in steps. The charts follow it from the first to the last.',
    ),
    { type: 'charts', draw: (options) => convergenceCharts(runs, options) },
  ];
}
