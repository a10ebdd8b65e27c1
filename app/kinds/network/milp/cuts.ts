/**
 * The rows that an LP's point violates: the arcs must be able to carry to each node, from the source,
 * a flow as large as the node's own column. A smaller maximum flow shows a set that is not entered enough.
 */
import type { Arc, Program, Row } from './program';

/** Well above the LP solver's tolerance, so that a row is never added twice. */
const VIOLATION = 1e-5;
const TRACE = 1e-8;

export function violatedRows(program: Program, point: Float64Array): Row[] {
  return [...overusedLinks(program, point), ...new Support(program, point).cuts()];
}

/** A link is used, in both directions together, no more than either of its ends. */
function overusedLinks({ links }: Program, point: Float64Array): Row[] {
  const rows: Row[] = [];
  for (const { from, to, columns } of links) {
    const use = point[columns[0]] + (columns.length > 1 ? point[columns[1]] : 0);
    if (use > point[from] + VIOLATION) rows.push({ plus: [from], minus: columns });
    if (use > point[to] + VIOLATION) rows.push({ plus: [to], minus: columns });
  }
  return rows;
}

/** The arcs that the point uses. */
class Support {
  private readonly around: Arc[][];
  /** Nodes that get their flow, or for which a cut has been found. */
  private readonly served: Uint8Array;

  constructor(
    private readonly program: Program,
    private readonly point: Float64Array,
  ) {
    this.around = program.entering.map((arcs) =>
      arcs.filter(({ column }) => point[column] > TRACE),
    );
    for (const arc of this.around.flat()) this.around[arc.from].push(arc);
    this.served = new Uint8Array(program.nodes);
  }

  cuts(): Row[] {
    const { point, served } = this;
    this.serve(this.program.source);
    const waiting = [...served.keys()].filter((node) => !served[node] && point[node] > VIOLATION);
    const rows: Row[] = [];
    for (const node of waiting.sort((a, b) => point[b] - point[a])) {
      if (served[node]) continue;
      const starved = this.starvedSet(node);
      if (starved) rows.push(this.rowFor(this.widened(starved), node));
      this.serve(node);
    }
    return rows;
  }

  /** A node that hangs from a served one by a single arc is served too. */
  private serve(first: number): void {
    const { point, served } = this;
    served[first] = 1;
    for (const waiting = [first]; waiting.length > 0;) {
      for (const { to, column } of this.around[waiting.pop()!]) {
        if (served[to] || point[column] < point[to] - TRACE) continue;
        served[to] = 1;
        waiting.push(to);
      }
    }
  }

  /** Augments backwards from the sink. If the flow falls short, returns the nodes that still reach it. */
  private starvedSet(sink: number): Set<number> | null {
    const { point, served } = this;
    const flow = new Map<Arc, number>();
    const room = (arc: Arc, node: number) =>
      arc.from === node ? point[arc.column] - (flow.get(arc) ?? 0) : (flow.get(arc) ?? 0);

    for (let wanted = point[sink]; wanted > VIOLATION;) {
      const onward = new Map<number, Arc | null>([[sink, null]]);
      let supply: number | undefined;
      for (const node of onward.keys()) {
        // A set that held the source would make a false row, whatever noise the point has.
        const isSource = node === this.program.source;
        if (isSource || (served[node] && point[node] >= point[sink] - TRACE)) {
          supply = node;
          break;
        }
        for (const arc of this.around[node]) {
          const next = arc.from + arc.to - node;
          if (!onward.has(next) && room(arc, next) > TRACE) onward.set(next, arc);
        }
      }
      if (supply === undefined) return new Set(onward.keys());

      const path: [Arc, number][] = [];
      for (let node = supply, arc; (arc = onward.get(node)); node = arc.from + arc.to - node)
        path.push([arc, node]);
      const amount = path.reduce((least, [arc, node]) => Math.min(least, room(arc, node)), wanted);
      for (const [arc, node] of path)
        flow.set(arc, (flow.get(arc) ?? 0) + (arc.from === node ? amount : -amount));
      wanted -= amount;
    }
    return null;
  }

  /** Takes in the nodes that are fed from the set alone. No more enters it, and more cycles are cut. */
  private widened(set: Set<number>): Set<number> {
    const { around } = this;
    for (const node of set) {
      for (const { to } of around[node]) {
        if (around[to].every((arc) => arc.to !== to || set.has(arc.from))) set.add(to);
      }
    }
    return set;
  }

  /** In terms of the arcs that enter the set or of those inside it, whichever is shorter. */
  private rowFor(set: Set<number>, sink: number): Row {
    const inside: number[] = [];
    const entering: number[] = [];
    for (const node of set) {
      for (const { from, column } of this.program.entering[node])
        (set.has(from) ? inside : entering).push(column);
    }
    return entering.length < inside.length + set.size
      ? { plus: entering, minus: [sink] }
      : { plus: [...set].filter((node) => node !== sink), minus: inside };
  }
}
