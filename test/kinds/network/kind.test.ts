import { describe, expect, it } from 'vitest';
import { InputError, LimitError } from '../../../app/errors';
import { network } from '../../../app/kinds/network/kind';
import { networkFile } from '../../support/networks';

const rows = [
  ['source', 'a', 10],
  ['a', 'b', 1],
  ['c', 'a', '1/2'],
];
const namesOf = (file) => network.build(file).parties.map(({ name }) => name);

describe('a network file', () => {
  it('makes every node but the source a player, in order of first appearance', () => {
    expect(namesOf(networkFile([...rows, ['__proto__', 'b', 0]]))).toEqual([
      'a',
      'b',
      'c',
      '__proto__',
    ]);
  });

  it('keeps the order and the attributes of listed players, and lets junctions pay nothing', () => {
    const game = network.build(networkFile(rows, 'shared', [{ name: 'c', demand: 3 }, 'b']));
    expect(game.parties[0]).toEqual({ name: 'c', count: 1, attributes: { demand: 3 } });
    expect([[0], [1], [0, 1]].map((group) => game.cost(group)).join()).toBe('21/2,11,23/2');
  });

  it('counts the cheapest of parallel edges, and no edge from a node to itself', () => {
    const game = network.build(networkFile([...rows, ['a', 'source', 4], ['b', 'b', 7]]));
    expect(`${game.cost([0, 1, 2])}`).toBe('11/2');
  });

  it.each([
    [{ routing: undefined }, /^routing: is missing/],
    [{ source: 'well' }, /^source: "well" is not a node/],
    [{ edges: [] }, /^edges: a network needs at least one edge/],
    [networkFile([['source', 'source', 1]]), /^players: a game needs at least one player/],
    [
      networkFile([...rows, ['b', 'd', -2]]),
      /^edges\[3\]\.cost: .*"b" to "d" must not be negative/,
    ],
    [networkFile([...rows, ['b', 'd', '']]), /^edges\[3\]\.cost: the amount is blank/],
    [networkFile([...rows, ['b', ' ', 1]]), /^edges\[3\]\.to: the name is blank/],
    [networkFile([...rows, ['x', 'y', 1]]), /^edges\[3\]: no path joins "x", "y" to the source/],
    [{ players: ['a', 'z'] }, /^players\[1\]: "z" is on no edge/],
    [{ players: ['a', 'source'] }, /^players\[1\]: "source" is the source/],
    [{ routing: 'own', players: ['a', 'b', 'c'] }, /^players\[1\]: .* none from "b", "c"/],
  ])('is refused with the cause and its place: %#', (change, message) => {
    const build = () => network.build({ ...networkFile(rows), ...change });
    expect(build).toThrow(InputError);
    expect(build).toThrow(message);
  });

  it('names the limit when its costs have no workable common denominator', () => {
    const spokes = Array.from({ length: 200 }, (_, k) => ['source', k, `1/${10 ** 12 + k}`]);
    expect(() => network.build(networkFile(spokes))).toThrow(LimitError);
  });
});

describe('what a what-if can change', () => {
  it('labels each cost differently, parallel edges too', () => {
    expect(network.inputs(networkFile([rows[0], rows[0]]))).toEqual([
      { label: 'edge source - a', place: ['edges', 0, 'cost'] },
      { label: 'edge source - a (2)', place: ['edges', 1, 'cost'] },
    ]);
  });

  it('turns a player who leaves into a junction', () => {
    const file = network.without(networkFile(rows), 'a');
    expect(namesOf(file)).toEqual(['b', 'c']);
    expect(`${network.build(file).cost([0])}`).toBe('11');
  });
});
