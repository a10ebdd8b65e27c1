/** One player's explanation. The group that limits its share lights up in the editor. */
import { computed, watch } from 'vue';
import { useJob } from '../../jobs';
import { onSolution } from '../parts/game';
import { light } from '../parts/groups';

/** The range of a share takes two large LPs, so it has to be asked for. */
export function useExplanation(name: () => string | null, ranges: () => boolean = () => false) {
  const job = useJob('explanation', () => {
    const [given, player] = [onSolution.value, name()];
    // While a new answer is on its way, the old one may not know the player.
    if (player === null || !given?.solution.shares.some((share) => share.player === player))
      return null;
    return { ...given, player, ranges: ranges() };
  });
  const player = computed(() => job.result.value?.players[0]);

  /** The smallest of the groups that hold the player says the most about it. */
  const limit = computed(() => {
    if (!player.value || job.outdated.value) return undefined;
    const { player: own, count, limits } = player.value;
    const member = count ? `${own} #1` : own;
    return [...limits.rise, ...limits.fall]
      .filter(({ members }) => members.includes(member))
      .sort((a, b) => a.members.length - b.members.length)
      .at(0);
  });
  watch(limit, light);
  return { job, player, limit };
}
