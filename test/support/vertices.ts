/** Small LPs by trying every vertex. It shares only `Fraction` with the engine. */
import { Fraction } from '../../app/numbers/fraction';
import { allGroups } from './brute-force';

const { ZERO, ONE } = Fraction;

export const dot = (a, x) => Fraction.sum(a.map((v, k) => v.mul(x[k])));

/** `{ a, b }` for each group: its shares come to at most its cost. */
export function groupRows(game, width = game.size) {
  return allGroups(game).map(({ group, cost }) => ({ a: indicator(group, width), b: cost }));
}

export function totalEquation(game, width = game.size) {
  const all = [...Array(game.size).keys()];
  return { a: indicator(all, width), b: game.cost(all) };
}

export const indicator = (group, width) =>
  Array.from({ length: width }, (_, i) => (group.includes(i) ? ONE : ZERO));

/** The vertices of the set where `a.x <= b` for the rows and `a.x = b` for the equations. */
export function vertices(rows, equations = []) {
  const width = rows[0].a.length;
  const found = [];
  const extend = (chosen, from) => {
    if (chosen.length < width) {
      for (let k = from; k < rows.length; k++) extend([...chosen, rows[k]], k + 1);
      return;
    }
    const x = solveSquare(chosen);
    if (x && rows.every(({ a, b }) => !dot(a, x).gt(b))) found.push(x);
  };
  extend(equations, 0);
  return found;
}

function solveSquare(equations) {
  const matrix = equations.map(({ a, b }) => [...a, b]);
  for (let c = 0; c < matrix.length; c++) {
    const r = matrix.findIndex((line, k) => k >= c && line[c].sign);
    if (r < 0) return null;
    [matrix[c], matrix[r]] = [matrix[r], matrix[c]];
    const pivot = (matrix[c] = matrix[c].map((v) => v.div(matrix[c][c])));
    matrix.forEach((line, k) => {
      if (k !== c && line[c].sign) matrix[k] = line.map((v, j) => v.sub(line[c].mul(pivot[j])));
    });
  }
  return matrix.map((line) => line.at(-1));
}

export const least = (values) => values.reduce((a, b) => a.min(b));
export const most = (values) => values.reduce((a, b) => a.max(b));
