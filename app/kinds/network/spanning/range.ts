/**
 * The lowest and highest share of one player in the core of a spanning-tree game, without an LP.
 *
 * Every stable split is Bird's with some cost passed down the cheapest tree, from a player to those
 * just below it. A group that leaves out one piece of the tree bounds what can be passed across the
 * piece's lower edges: its margin under Bird's split, plus what came in at the piece's top. So the
 * highest share is a shortest path from the source down to the player, over the pool's pieces, and a
 * search adds pieces until none objects. The lowest share is what the player adds to everyone else:
 * the weak demand operation of Granot and Huberman (1984) reaches it.
 */
import { complement } from '../../../game/group';
import { Fraction, toFloats } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import type { Derivation } from '../circuit/pass';
import { amountOf, type Network } from '../network';
import { groupCosts } from '../routing';
import type { Challenger } from './challenger';
import { Pool, type Piece } from './pool';

/** A quick look ignores margins that are below 0 by less than this part of the total. */
const ROUNDING = 1e-12;

export function spanningRange(
  network: Network,
  challenger: Challenger,
  player: number,
  run: Run,
): [Fraction, Fraction] {
  const pool = new Pool(network, run);
  const total = pool.subtreeCost[network.source];
  const low = amountOf(
    network,
    total - groupCosts(network)(complement([player], network.size), run),
  );
  const bars = Array<Fraction>(network.size).fill(Fraction.ZERO);
  const roughBars = new Float64Array(network.size).fill(
    -ROUNDING * amountOf(network, total).toNumber(),
  );
  for (;;) {
    run.check();
    const paid = passedDownTo(pool, player);
    const units = paid.slice(0, network.size);
    for (const edge of pool.edges) units[pool.tree.parent[edge]] -= paid[edge];
    const shares = units.map((share) => amountOf(network, share));
    const objects = (groups: Iterable<Derivation>) =>
      [...groups].flatMap((group) => pool.add(group)).some((piece) => marginOf(piece, paid) < 0n);
    if (objects(challenger.rough?.(toFloats(shares), roughBars) ?? [])) continue;
    if (!objects(challenger.exact(shares, bars))) return [low, shares[player]];
  }
}

/** @param paid By player: what it and those below it pay. */
const marginOf = ({ top, cuts, saving }: Piece, paid: readonly bigint[]): bigint =>
  cuts.reduce((rest, cut) => rest - paid[cut], paid[top] - saving);

/** What each subtree pays when as much as the pool allows is passed down to the player. */
function passedDownTo({ tree, pieces, subtreeCost, network }: Pool, player: number): bigint[] {
  const path = new Map<number, Piece[]>();
  for (let node = player; tree.parent[node] !== network.source; node = tree.parent[node])
    path.set(node, []);
  for (const piece of pieces) for (const cut of piece.cuts) path.get(cut)?.push(piece);

  const paid = [...subtreeCost];
  for (const [node, above] of [...path].reverse()) {
    paid[node] += above.map((piece) => marginOf(piece, paid)).reduce((a, b) => (b < a ? b : a));
  }
  return paid;
}
