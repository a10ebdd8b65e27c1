/** The groups known so far, each kept as the connected piece of the cheapest tree that it leaves out. */
import { complement, type Group } from '../../../game/group';
import type { Run } from '../../../run';
import type { Derivation } from '../circuit/pass';
import { hang, type Graph, type RootedTree } from '../graph';
import type { Network } from '../network';
import { groupCosts, soloCosts } from '../routing';
import { playersTree } from './tree';

export interface Piece {
  /** Its player nearest the source. */
  readonly top: number;
  /** The players that hang from it. */
  readonly cuts: readonly number[];
  /** What everyone else saves against the total by leaving it out. It may understate. */
  saving: bigint;
}

export const cheapestHung = (network: Network): RootedTree =>
  hang(playersTree(network), network.source);

const keyOf = ({ top, cuts }: Omit<Piece, 'saving'>) => `${top}:${cuts.join()}`;

export class Pool {
  readonly graph: Graph;
  /** The graph, hung from the source. */
  readonly tree: RootedTree;
  /** The players, each before those below it. */
  readonly downwards: readonly number[];
  /** The lower ends of the tree's edges between players. */
  readonly edges: readonly number[];
  /** By node: the cost of its edge towards the source and of all edges below it. */
  readonly subtreeCost: bigint[];
  readonly pieces: Piece[] = [];
  private readonly byKey = new Map<string, Piece>();
  private readonly priced = new Set<string>();
  private readonly costOf;

  /** It starts with every single player and every subtree. */
  constructor(
    readonly network: Network,
    private readonly run: Run,
  ) {
    const { nodes, source, routing } = network;
    this.graph = playersTree(network);
    const { order, parent, uplink } = (this.tree = hang(this.graph, source));
    this.downwards = order.slice(1);
    this.edges = this.downwards.filter((player) => parent[player] !== source);
    this.costOf = groupCosts(network);
    this.subtreeCost = uplink.map((edge) => edge?.cost ?? 0n);
    for (const player of [...this.downwards].reverse()) {
      this.subtreeCost[parent[player]] += this.subtreeCost[player];
    }

    const solo = soloCosts(network);
    const children = Array.from({ length: nodes }, (): number[] => []);
    for (const player of this.downwards) children[parent[player]].push(player);
    for (const top of this.downwards) {
      // At worst those below link straight to the source; under `shared` they can keep the tree.
      const cuts = children[top];
      const saving = cuts.reduce((sum, i) => sum + uplink[i]!.cost - solo[i], uplink[top]!.cost);
      this.offer({ top, cuts, saving: routing === 'shared' && saving < 0n ? 0n : saving });
      this.offer({ top, cuts: [], saving: this.subtreeCost[top] });
    }
  }

  /**
   * Takes in the pieces that a group leaves out, and returns those that tell something new. Their
   * margins add up to at most that of the group.
   */
  add({ group, cost }: Derivation): Piece[] {
    const shapes = this.shapesWithout(group);
    const total = this.subtreeCost[this.network.source];
    if (shapes.length === 1) return this.offer({ ...shapes[0], saving: total - cost });
    return shapes.flatMap((shape) => {
      if (this.priced.size === this.priced.add(keyOf(shape)).size) return [];
      this.run.check();
      return this.offer({
        ...shape,
        saving: total - this.costOf(this.groupWithout(shape), this.run),
      });
    });
  }

  groupWithout({ top, cuts }: Omit<Piece, 'saving'>): Group {
    const { size } = this.network;
    const isOut = new Uint8Array(size + 1);
    const isCut = new Set(cuts);
    for (const i of this.downwards)
      isOut[i] = i === top ? 1 : isCut.has(i) ? 0 : isOut[this.tree.parent[i]];
    return complement(
      [...isOut.keys()].filter((i) => isOut[i]),
      size,
    );
  }

  private shapesWithout(group: Group): Omit<Piece, 'saving'>[] {
    const isMember = new Uint8Array(this.network.size);
    for (const player of group) isMember[player] = 1;
    const shapes: { top: number; cuts: number[] }[] = [];
    const shapeOf = new Int32Array(this.network.nodes).fill(-1);
    for (const player of this.downwards) {
      const above = shapeOf[this.tree.parent[player]];
      if (!isMember[player])
        shapeOf[player] = above >= 0 ? above : shapes.push({ top: player, cuts: [] }) - 1;
      else if (above >= 0) shapes[above].cuts.push(player);
    }
    return shapes;
  }

  private offer(piece: Piece): Piece[] {
    const key = keyOf(piece);
    const known = this.byKey.get(key);
    if (known) return known.saving < piece.saving ? [Object.assign(known, piece)] : [];
    this.byKey.set(key, piece);
    this.pieces.push(piece);
    return [piece];
  }
}
