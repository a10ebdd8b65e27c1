/**
 * A matching of the largest weight, kept up while vertices are added one by one.
 *
 * Method: Edmonds's primal-dual algorithm. Vertices and shrunken odd cycles (blossoms) have duals
 * that cover every edge; matched edges are tight, and an unmatched vertex has the dual 0. A new
 * vertex breaks only that last rule, so one alternating tree is grown from it, moving the duals
 * until the tree reaches an unmatched vertex or one of its outer vertices has the dual 0.
 * Cost: per vertex added, O(n) steps that each read the vertices near the tree. Exact.
 * Source: J. Edmonds, Maximum matching and a polyhedron with 0,1-vertices (1965).
 */

/** An edge as seen from one of its ends. */
export interface Neighbour {
  other: number;
  weight: bigint;
}

type Link = readonly [from: number, to: number];

/** A single vertex, or an odd cycle of smaller blossoms. */
interface Blossom {
  vertices: number[];
  /** The one vertex that is not matched inside the blossom. It lies in the first child. */
  base: number;
  children: Blossom[];
  /** From each child to the next. Those at odd positions are matched. */
  links: Link[];
  dual: bigint;
}

/** A blossom's place in the tree: its side, and the edge that leads to it from the root. */
interface Branch {
  outer: boolean;
  entry?: Link;
}

/** What stops the duals, and after how far. Its action says whether the tree must grow on. */
interface Stop {
  room: bigint;
  act(): boolean;
}

const NOBODY = -1;

export class Matching {
  /** The weight of the matching. */
  weight = 0n;
  private readonly mates: number[];
  /** Duals count in halves of a weight, which keeps them whole. */
  private readonly duals: bigint[];
  /** The outermost blossom around each vertex that has been added. */
  private readonly tops: (Blossom | undefined)[];
  private readonly tree = new Map<Blossom, Branch>();
  /** For a vertex, its edge with the least slack to an outer vertex. */
  private readonly nearest = new Map<number, Neighbour>();

  constructor(private readonly neighbours: readonly (readonly Neighbour[])[]) {
    this.mates = neighbours.map(() => NOBODY);
    this.duals = neighbours.map(() => 0n);
    this.tops = neighbours.map(() => undefined);
  }

  isMatched(vertex: number): boolean {
    return this.mates[vertex] !== NOBODY;
  }

  add(vertex: number): void {
    for (const edge of this.neighbours[vertex]) {
      const slack = this.tops[edge.other] ? this.slack(vertex, edge) : 0n;
      if (slack < 0n) this.duals[vertex] -= slack;
    }
    const root = { vertices: [vertex], base: vertex, children: [], links: [], dual: 0n };
    this.tops[vertex] = root;
    if (this.duals[vertex] === 0n) return;
    this.attach(root, { outer: true });
    while (this.step());
    this.tree.clear();
    this.nearest.clear();
    // No step changes the sum of the other duals, so the root's is what the matching gained.
    this.weight += this.duals[vertex] / 2n;
  }

  private top(vertex: number): Blossom {
    return this.tops[vertex]!;
  }

  private slack(vertex: number, { other, weight }: Neighbour): bigint {
    return this.duals[vertex] + this.duals[other] - 2n * weight;
  }

  /** Moves the duals as far as they can go, and acts on what stopped them. False when done. */
  private step(): boolean {
    const { room, act } = this.nextStop();
    if (room === 0n) return act();
    for (const [blossom, { outer }] of this.tree) {
      const change = outer ? -room : room;
      for (const v of blossom.vertices) this.duals[v] += change;
      blossom.dual -= 2n * change;
    }
    return act();
  }

  /** The first dual to reach 0 or edge to become tight, as outer duals fall and inner ones rise. */
  private nextStop(): Stop {
    let first: Stop | undefined;
    const consider = (room: bigint, act: Stop['act']) => {
      if (!first || room < first.room) first = { room, act };
    };
    for (const [blossom, { outer }] of this.tree) {
      if (outer) {
        for (const v of blossom.vertices) consider(this.duals[v], () => this.flip(v, NOBODY));
      } else if (blossom.children.length > 0) {
        consider(blossom.dual / 2n, () => this.expand(blossom));
      }
    }
    for (const [v, edge] of this.nearest) {
      const branch = this.tree.get(this.top(v));
      if (!branch) consider(this.slack(v, edge), () => this.grow(edge.other, v));
      else if (branch.outer) consider(this.slack(v, edge) / 2n, () => this.shrink(edge.other, v));
    }
    return first!;
  }

  private attach(blossom: Blossom, branch: Branch): void {
    this.tree.set(blossom, branch);
    if (!branch.outer) return;
    for (const v of blossom.vertices) this.nearest.delete(v);
    for (const v of blossom.vertices) {
      for (const edge of this.neighbours[v]) {
        const far = this.tops[edge.other];
        if (!far || far === blossom) continue;
        this.offer(edge.other, { other: v, weight: edge.weight });
        if (this.tree.get(far)?.outer) this.offer(v, edge);
      }
    }
  }

  private offer(vertex: number, edge: Neighbour): void {
    const known = this.nearest.get(vertex);
    if (!known || this.slack(vertex, edge) < this.slack(vertex, known))
      this.nearest.set(vertex, edge);
  }

  /** Follows a tight edge out of the tree. */
  private grow(from: number, to: number): boolean {
    const reached = this.top(to);
    const mate = this.mates[reached.base];
    if (mate === NOBODY) {
      this.match(reached, to, from);
      return this.flip(from, to);
    }
    this.attach(reached, { outer: false, entry: [from, to] });
    this.attach(this.top(mate), { outer: true, entry: [reached.base, mate] });
    return true;
  }

  /** Gives an outer vertex a new mate, and swaps the edges on its way to the root. */
  private flip(vertex: number, mate: number): false {
    for (;;) {
      const { entry } = this.tree.get(this.top(vertex))!;
      this.match(this.top(vertex), vertex, mate);
      if (!entry) return false;
      const inner = this.top(entry[0]);
      [vertex, mate] = this.tree.get(inner)!.entry!;
      this.match(inner, mate, vertex);
    }
  }

  /** Matches a vertex outside its blossom, which makes it the base, and the rest inside. */
  private match(blossom: Blossom, vertex: number, mate: number): void {
    const { children, links } = blossom;
    this.mates[vertex] = mate;
    if (blossom.base === vertex) return;
    blossom.base = vertex;
    const first = children.findIndex((child) => child.vertices.includes(vertex));
    children.push(...children.splice(0, first));
    links.push(...links.splice(0, first));
    this.match(children[0], vertex, mate);
    for (let k = 1; k < links.length; k += 2) {
      const [from, to] = links[k];
      this.match(children[k], from, to);
      this.match(children[k + 1], to, from);
    }
  }

  /** Makes a blossom of the odd cycle that a tight edge between two outer vertices closes. */
  private shrink(u: number, v: number): true {
    const entryOf = (blossom: Blossom) => this.tree.get(blossom)!.entry;
    const [down, up] = [u, v].map((vertex) => {
      const path = [this.top(vertex)];
      for (let entry; (entry = entryOf(path.at(-1)!));) path.push(this.top(entry[0]));
      return path;
    });
    let fork!: Blossom;
    while (down.length > 0 && down.at(-1) === up.at(-1)) [fork] = [down.pop()!, up.pop()];
    down.reverse();

    const children = [fork, ...down, ...up];
    const blossom: Blossom = {
      vertices: children.flatMap((child) => child.vertices),
      base: fork.base,
      children,
      links: [
        ...down.map((child) => entryOf(child)!),
        [u, v],
        ...up.map((child) => reversed(entryOf(child)!)),
      ],
      dual: 0n,
    };
    const entry = entryOf(fork);
    for (const child of children) this.tree.delete(child);
    for (const vertex of blossom.vertices) this.tops[vertex] = blossom;
    this.attach(blossom, { outer: true, entry });
    return true;
  }

  /** Opens an inner blossom whose dual is 0. The even way round to its base stays in the tree. */
  private expand(blossom: Blossom): true {
    const { children, links } = blossom;
    let entry = this.tree.get(blossom)!.entry!;
    this.tree.delete(blossom);
    for (const child of children) {
      for (const vertex of child.vertices) this.tops[vertex] = child;
    }
    let k = children.indexOf(this.top(entry[1]));
    const forward = k % 2 === 1;
    for (let outer = false; ; outer = !outer) {
      this.attach(children[k], { outer, entry });
      if (k === 0) return true;
      entry = forward ? links[k] : reversed(links[k - 1]);
      k = forward ? (k + 1) % children.length : k - 1;
    }
  }
}

const reversed = ([from, to]: Link): Link => [to, from];
