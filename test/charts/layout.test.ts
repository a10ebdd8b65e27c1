import { expect, it } from 'vitest';
import { EDGE_LENGTH, layOut } from '../../app/charts/layout';
import { Random } from '../../app/numbers/random';
import { names } from './support';

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) / EDGE_LENGTH;
const closest = (places) =>
  Math.min(...places.map((a, i) => Math.min(...places.slice(0, i).map((b) => distance(a, b)))));

it('unfolds a grid of streets', () => {
  const nodes = names(400);
  const edges = nodes.flatMap((from, i) => [
    ...(i % 20 < 19 ? [{ from, to: nodes[i + 1] }] : []),
    ...(i < 380 ? [{ from, to: nodes[i + 20] }] : []),
  ]);
  const places = layOut(nodes, edges);
  expect(closest(places)).toBeGreaterThan(0.6);
  expect(distance(places[0], places[399])).toBeGreaterThan(25);
  expect(layOut(nodes, edges)).toEqual(places);
});

it('keeps the sites of small trees apart and their pipes short', () => {
  const random = new Random(1);
  const nodes = names(9);
  for (let round = 0; round < 30; round++) {
    const parents = nodes.slice(1).map((_, i) => random.integer(0, i));
    const places = layOut(
      nodes,
      parents.map((parent, i) => ({ from: nodes[parent], to: nodes[i + 1] })),
    );
    expect(closest(places)).toBeGreaterThan(0.5);
    parents.forEach((parent, i) =>
      expect(distance(places[parent], places[i + 1])).toBeLessThan(1.6),
    );
  }
});

it('sets separate pieces apart, whatever loops and parallel edges they have', () => {
  const edges = ['ab', 'ab', 'aa', 'cd', 'de', 'ec', 'az'].map(([from, to]) => ({ from, to }));
  expect(closest(layOut([...'abcdefg', '__proto__'], edges))).toBeGreaterThan(0.9);
  expect(layOut([], [])).toEqual([]);
});

it('keeps known places, and puts new nodes beside their neighbours at the scale of the map', () => {
  const known = [
    { node: 'a', x: 7000, y: 0 },
    { node: 'b', x: 7002, y: 0 },
  ];
  const edges = ['ab', 'bc'].map(([from, to]) => ({ from, to }));
  const [a, b, c, lone] = layOut([...'abcd'], edges, known);
  expect([a, b]).toEqual(known);
  expect(distance(b, c) * EDGE_LENGTH).toBeCloseTo(2);
  expect(distance(a, lone) * EDGE_LENGTH).toBeLessThan(10);
});
