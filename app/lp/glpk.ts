/** Small LPs on glpk.js, which takes the whole program for each solve. */
import loadGlpk, { type GLPK } from 'glpk.js/node';
import type { FloatLp, FloatRow, FloatShape } from './float-lp';

let loading: Promise<GLPK> | undefined;

export async function glpkLp<Row extends FloatRow>({
  objective,
  box,
}: FloatShape): Promise<FloatLp<Row>> {
  const glpk = await (loading ??= loadGlpk());
  const names = box.map((_, j) => `x${j}`);
  let rows: Row[] = [];
  return {
    add: (added) => void (rows = rows.concat(added)),
    remove: (removed) => void (rows = rows.filter((row) => !removed.has(row))),
    replace: (row, next) => void (rows[rows.indexOf(row)] = next),
    dispose() {},
    solve(run) {
      run.check();
      const { result } = glpk.solve(
        {
          name: 'lp',
          objective: {
            direction: glpk.GLP_MAX,
            name: 'objective',
            vars: names.map((name, j) => ({ name, coef: objective[j] })),
          },
          subjectTo: rows.map(({ indices, values, bound, equal }, r) => ({
            name: `r${r}`,
            vars: indices.map((j, k) => ({ name: names[j], coef: values[k] })),
            bnds: { type: equal ? glpk.GLP_FX : glpk.GLP_UP, lb: bound, ub: bound },
          })),
          bounds: names.map((name, j) => ({ name, type: glpk.GLP_DB, lb: -box[j], ub: box[j] })),
        },
        // Presolve would withhold the duals. The time limit ends a simplex that cycles on noise.
        { msglev: glpk.GLP_MSG_OFF, presol: false, tmlim: 2 },
      );
      if (result.status !== glpk.GLP_OPT) return null;
      const duals = new Map<Row, number>();
      rows.forEach((row, r) => {
        const dual = result.dual?.[`r${r}`];
        if (dual) duals.set(row, dual);
      });
      return { point: Float64Array.from(names, (name) => result.vars[name]), duals };
    },
  };
}
