/** A network that is a tree, under `shared` routing: Megiddo's standard tree game. */
import { hang } from '../graph';
import type { Network } from '../network';

export interface StandardTree {
  /** The nodes with a player at or below them, each after its parent. The source is not listed. */
  readonly order: readonly number[];
  readonly parent: Int32Array;
  readonly children: readonly (readonly number[])[];
  /** The cost of the edge from a node to its parent. */
  readonly cost: readonly bigint[];
}

export function standardTree(network: Network): StandardTree {
  const { order, parent, uplink } = hang(network, network.source);
  const children = order.map((): number[] => []);
  const isServed = (node: number) => node < network.size || children[node].length > 0;
  const upward = order.slice(1).reverse();
  for (const node of upward) if (isServed(node)) children[parent[node]].push(node);
  const cost = uplink.map((edge) => edge?.cost ?? 0n);
  return { order: upward.filter(isServed).reverse(), parent, children, cost };
}
