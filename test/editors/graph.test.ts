import { describe, expect, test } from 'vitest';
import { buildGame } from '../../app/kinds';
import { blankGame } from '../../renderer/editors/blank';
import * as edits from '../../renderer/editors/graph/edits';
import * as geometry from '../../renderer/editors/graph/geometry';
import { graphOf, positionsOf } from '../../renderer/editors/graph/graph';
import { quickLayout } from '../../renderer/editors/graph/quick-layout';
import { linkSheet } from '../../renderer/editors/graph/sheet';
import { fitted, isOnScreen, toMap, toScreen, zoomed } from '../../renderer/editors/graph/view';
import { game, paste, type } from './support';

const chain = game({
  kind: 'network',
  source: 's',
  routing: 'shared',
  edges: [
    { from: 's', to: 'a', cost: 3, diameter: 200 },
    { from: 'a', to: 'b', cost: 1 },
  ],
});
const roles = (file) => {
  const { names, roles } = graphOf(file);
  return names.map((name, node) => `${name}:${roles[node]}`).join(' ');
};
const selection = (nodes, links = []) => ({ nodes: new Set(nodes), links: new Set(links) });

describe('a network', () => {
  test('is drawn from nothing, the source first', () => {
    let file = blankGame('network');
    expect(roles(file)).toBe('');
    for (const x of [0, 1, 2]) ({ file } = edits.addNode(file, 'player', { x, y: 0 }));
    expect(roles(file)).toBe('Source:source Site 1:player Site 2:player');
    file = edits.join(file, ['Source', 'Site 1', 'Site 2']);
    expect(edits.join(file, ['Site 1', 'Source'])).toBe(file);
    expect(() => buildGame(file)).toThrow('blank');
    file = edits.setAmount(edits.setAmount(file, 0, '2.5'), 1, '4');
    expect(`${buildGame(file).cost([1])}`).toBe('13/2');
  });

  test('keeps a node whose last edge goes, and loses the edges of a node that goes', () => {
    expect(roles(edits.removeSelection(chain, selection([], [1])))).toBe(roles(chain));
    expect(roles(linkSheet(chain).remove([1]))).toBe(roles(chain));
    const withoutB = edits.removeSelection(chain, selection(['b']));
    expect(withoutB).toMatchObject({ players: ['a'], edges: [chain.edges[0]] });
  });

  test('gives up its source only with everything else', () => {
    expect(() => edits.removeSelection(chain, selection(['s']))).toThrow('needs its source');
    expect(roles(edits.removeSelection(chain, selection(['s', 'a', 'b'])))).toBe('');
  });

  test('lets nodes change their roles', () => {
    const junction = edits.setRole(chain, ['s', 'a'], 'junction');
    expect(roles(junction)).toBe('s:source b:player a:junction');
    expect(roles(edits.setRole(junction, ['a', 'b'], 'player'))).toBe('s:source b:player a:player');
    expect(roles(edits.setRole(chain, ['b'], 'source'))).toBe('b:source a:player s:player');
    expect(roles(edits.setRole(junction, ['a'], 'source'))).toBe('a:source b:player s:junction');
  });

  test('takes new names in its table as players, and known ones in any letter case', () => {
    const junction = edits.setRole(chain, ['a'], 'junction');
    const next = paste(linkSheet(junction), 2, 0, 'A\tc\t1,5\nc\td\t2');
    expect(roles(next)).toBe('s:source b:player c:player d:player a:junction');
    expect(next.edges[2]).toEqual({ from: 'a', to: 'c', cost: '1.5' });
    expect(type(linkSheet(chain), 0, 2, '9').edges[0]).toEqual({ ...chain.edges[0], cost: '9' });
  });

  test('draws the positions that can be read, and minds no others', () => {
    const positions = [{ node: 's', x: { rawJSON: '1.50' }, y: '2' }, { node: 'a' }, null, 7];
    expect(positionsOf({ ...chain, positions })).toEqual([{ node: 's', x: 1.5, y: 2 }]);
    expect(roles({ ...chain, positions: 'none' })).toBe(roles(chain));
  });

  test('has no node for an end that is still blank', () => {
    const graph = graphOf(type(linkSheet(chain), 2, 0, 'b'));
    expect([graph.names, graph.ends[2]]).toEqual([['s', 'a', 'b'], null]);
  });
});

test('an assignment pairs buyers with sellers', () => {
  const file = paste(linkSheet(blankGame('assignment')), 0, 0, 'Ann\tmill\t3\nBob\tmill\t4');
  expect(roles(file)).toBe('Ann:buyer mill:seller Bob:buyer');
  expect(roles(paste(linkSheet(file), 2, 0, 'mill\tCy\t1\nfarm\tAnn\t2'))).toContain(
    'Cy:buyer farm:seller',
  );
  expect(() => edits.join(file, ['Ann', 'Bob'])).toThrow('one buyer and one seller');
});

test('buyers and sellers are set in two columns, in the order of the nodes', () => {
  const file = paste(linkSheet(blankGame('assignment')), 0, 0, 'Ann\tmill\t3\nBob\tmill\t4');
  const places = quickLayout(file, graphOf(file));
  expect(places.map(({ node, x }) => `${node}:${x}`)).toEqual(['Ann:0', 'mill:200', 'Bob:0']);
  expect(places[1].y).toBe((places[0].y + places[2].y) / 2);
});

describe('the view', () => {
  const size = { width: 500, height: 300 };

  test.each([1e-4, 1, 1e6])('fits a map of any scale (%d), north up', (unit) => {
    const places = [0, 1, 2, 9].map((k) => ({ x: 7e6 + k * unit, y: k * k * unit }));
    const points = places.map((place) => toScreen(fitted(size, places), place));
    expect(points.every((point) => isOnScreen(size, point, 20))).toBe(true);
    expect(points[0].y - points[3].y).toBeGreaterThan(size.height / 2);
  });

  test('fits a single node, and none', () => {
    const place = { x: 5, y: 5 };
    expect(toScreen(fitted(size, [place]), place)).toEqual({ x: 250, y: 150 });
    expect(fitted(size, []).scale).toBe(1);
  });

  test('zooms about the pointer', () => {
    const view = { ...size, x: 10, y: 20, scale: 2 };
    const pointer = { x: 100, y: 50 };
    expect(toMap(zoomed(view, 4, pointer), pointer)).toEqual(toMap(view, pointer));
  });
});

test('nodes and links are found on the screen', () => {
  const at = (x, y) => ({ x, y });
  const points = [at(0, 0), at(100, 0), at(100, 100)];
  expect([at(97, 4), at(50, 50)].map((p) => geometry.nodeAt(points, p, 8))).toEqual([1, -1]);
  const links = [at(50, 3), at(104, 60), at(100, 120)];
  expect(links.map((p) => geometry.linkAt(graphOf(chain), points, p, 6))).toEqual([0, 1, -1]);
  expect(geometry.nodesInBox(points, at(150, 150), at(50, -5))).toEqual([1, 2]);
  expect(
    [at(1, 0), at(0, 1), at(-1, 0)].map((d) => geometry.nodeToward(points, points[0], d)),
  ).toEqual([1, 2, -1]);
  expect(geometry.nodeAt(points, geometry.freePlace(points, points[1], 80), 75)).toBe(-1);
});
