/** What the map shows of the results: each node's share and its colour, and the cheapest tree. */
import { extent, quantize, interpolateNumber } from 'd3';
import { computed } from 'vue';
import { shareColours } from '../../../app/charts/palette';
import { decimalsFor, figure } from '../../../app/text/amounts';
import { useJob } from '../../jobs';
import { gameFile } from '../../store/document';
import { problem, solution } from '../../store/solution';
import { theme } from '../../store/ui';
import type { Board } from './board';

export type MapResults = ReturnType<typeof useMapResults>;

const KEY_STOPS = 7;

export function useMapResults({ graph }: Board) {
  const treeJob = useJob('drawnTree', () =>
    gameFile.value.kind === 'network' ? { file: gameFile.value } : null,
  );
  /** An outdated tree stays, so as not to flicker, for as long as its rows are the same edges. */
  const tree = computed(() => {
    const [found, file] = [treeJob.result.value, treeJob.input.value?.file];
    const fits = file?.kind === 'network' && file.edges.length === graph.value.ends.length;
    if (!found || !fits || treeJob.error.value) return null;
    return { links: new Set(found.edges), exact: found.exact };
  });

  const shares = computed(() => {
    const current = problem.value ? [] : (solution.value?.shares ?? []);
    return new Map(current.map((share) => [share.player, share]));
  });
  const scale = computed(() => {
    const values = [...shares.value.values()].map(({ value }) => value);
    const [least, most] = extent(values);
    if (least === undefined) return null;
    const broken = values.find((value) => !Number.isInteger(value)) ?? most;
    const style = { locale: navigator.language, decimals: decimalsFor([least, broken, most]) };
    const colour = shareColours(values, theme.value);
    const stops = quantize(interpolateNumber(least, most), KEY_STOPS).map(colour);
    return { colour, style, stops, least: figure(least, style), most: figure(most, style) };
  });
  const colours = computed(() =>
    graph.value.names.map((name) => {
      const share = shares.value.get(name);
      return share && scale.value!.colour(share.value);
    }),
  );

  function shareText(name: string): string | undefined {
    const share = shares.value.get(name);
    return share && figure(share, scale.value!.style);
  }

  return { tree, scale, colours, shareText };
}
