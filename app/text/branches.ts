/** A network as a tree from its source, so that a group can be named by the places it lies beyond. */
import type { NetworkFile } from '../game/file';
import { parseAmount } from '../numbers/amount';
import { counted } from './amounts';

interface Site {
  name: string;
  parent?: Site;
  isPlayer: boolean;
  /** The players here and farther out. */
  beyond: number;
}

/** Cuts a set of players into whole branches of the cheapest spanning tree, and names each. */
export function branchNamer(
  file: NetworkFile,
  players: readonly string[],
): (members: readonly string[]) => string[] {
  const sites = fromSource(file, new Set(players));
  const inwards = [...sites].reverse();
  for (const site of inwards) if (site.parent) site.parent.beyond += site.beyond;

  return (members) => {
    const inside = new Set(members);
    const held = new Map(sites.map((site) => [site, Number(inside.has(site.name))]));
    for (const site of inwards) {
      if (site.parent) held.set(site.parent, held.get(site.parent)! + held.get(site)!);
    }
    // Two sites are as quickly named one by one.
    const isBranch = (site?: Site) =>
      site?.parent !== undefined && site.beyond > 2 && held.get(site) === site.beyond;
    const covered = new Set<Site | undefined>();
    return sites.flatMap((site) => {
      if (covered.has(site.parent) || isBranch(site)) covered.add(site);
      if (covered.has(site.parent)) return [];
      if (!isBranch(site)) return inside.has(site.name) ? [site.name] : [];
      return site.isPlayer
        ? `${site.name} with the ${counted(site.beyond - 1, 'site')} beyond it`
        : `the ${counted(site.beyond, 'site')} beyond ${site.name}`;
    });
  };
}

/** The sites, each after its parent. */
function fromSource(file: NetworkFile, players: ReadonlySet<string>): Site[] {
  const neighbours = spanningTree(file);
  const site = (name: string, parent?: Site): Site => {
    const isPlayer = players.has(name);
    return { name, parent, isPlayer, beyond: Number(isPlayer) };
  };
  const sites = [site(file.source)];
  for (const each of sites) {
    for (const name of neighbours.get(each.name) ?? []) {
      if (name !== each.parent?.name) sites.push(site(name, each));
    }
  }
  return sites;
}

/** Kruskal's method, in floats: a near tie only changes the wording. */
function spanningTree({ edges }: NetworkFile): Map<string, string[]> {
  const neighbours = new Map<string, string[]>();
  const clusters = new Map<string, string[]>();
  const clusterOf = (name: string) => {
    if (!clusters.has(name)) {
      clusters.set(name, [name]);
      neighbours.set(name, []);
    }
    return clusters.get(name)!;
  };
  const priced = edges.map((edge) => ({ edge, cost: parseAmount(edge.cost).toNumber() }));
  for (const { edge } of priced.sort((a, b) => a.cost - b.cost)) {
    const [small, large] = [edge.from, edge.to].map(clusterOf).sort((a, b) => a.length - b.length);
    if (small === large) continue;
    for (const name of small) {
      large.push(name);
      clusters.set(name, large);
    }
    neighbours.get(edge.from)!.push(edge.to);
    neighbours.get(edge.to)!.push(edge.from);
  }
  return neighbours;
}
