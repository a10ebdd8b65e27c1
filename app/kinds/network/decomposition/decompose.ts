/**
 * Finds a plan whose joins are cheap. The work is exponential in the width, so a little more
 * planning can save most of it: the more work a plan leaves, the more others are tried.
 */
import { Random } from '../../../numbers/random';
import type { Run } from '../../../run';
import type { Graph } from '../graph';
import { eliminationOrder } from './elimination';
import { bottomUp, Planner, type Region } from './regions';

/** Planning a node takes about as long as trying this many pairs of states. */
const PAIRS_PER_NODE = 1000;
const MOST_TRIES = 12;
const SWEEPS = 12;

/** Null if the graph is too wide. `weight` is the part of a plan's `work` that will really be done. */
export function decompose(graph: Graph, source: number, run?: Run, weight = 1): Region | null {
  const planner = new Planner(graph, source);
  const random = new Random(graph.nodes);
  let best: Region | null = null;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const order = eliminationOrder(graph, source, run, tries > 0 ? random : undefined);
    if (!order) break;
    let plan = planner.plan(order, run);
    const isWorthMore = ({ work }: Region) =>
      work * weight > PAIRS_PER_NODE * graph.nodes * (tries + 1);
    for (let sweep = 0; sweep < SWEEPS && isWorthMore(plan); sweep++) {
      run?.check();
      plan = regroup(plan, planner, random);
    }
    if (!best || plan.work < best.work) best = plan;
    if (!isWorthMore(best)) break;
  }
  return best;
}

/** Turns (a + b) + c into a + (b + c) wherever that is cheaper, and now and then where it is close. */
function regroup(whole: Region, planner: Planner, random: Random): Region {
  const done: Region[] = [];
  for (const region of bottomUp(whole)) {
    if (!('halves' in region)) {
      done.push(region);
      continue;
    }
    const halves = done.splice(-2);
    let best = planner.join(halves[0], halves[1]);
    let bar = best.work + (random.float() * (best.work - halves[0].work - halves[1].work)) / 8;
    halves.forEach((half, side) => {
      if (!('halves' in half)) return;
      half.halves.forEach((quarter, k) => {
        const other = planner.join(half.halves[1 - k], planner.join(quarter, halves[1 - side]));
        if (other.work < bar) [best, bar] = [other, other.work];
      });
    });
    done.push(best);
  }
  return done[0];
}
