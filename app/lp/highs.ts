/** Large LPs on HiGHS, which keeps its basis from one solve to the next. */
import highsLoader, { type Highs } from 'highs';
import type { FloatLp, FloatRow, FloatShape } from './float-lp';

let loading: Promise<Highs> | undefined;

export const loadHighs = (): Promise<Highs> => (loading ??= highsLoader());

/** HiGHS cannot be asked to stop, so it runs for this many seconds at a time. */
const SLICE = 1;

export async function highsLp<Row extends FloatRow>({
  objective,
  box,
}: FloatShape): Promise<FloatLp<Row>> {
  const highs = await loadHighs();
  const { constants, infinity } = highs;
  const model = highs.createModel();
  // Devex pricing: steepest-edge weights would be computed afresh whenever rows are added.
  model.options.set({
    output_flag: false,
    presolve: 'off',
    time_limit: SLICE,
    simplex_dual_edge_weight_strategy: 1,
  });
  model.changeObjectiveSense(constants.objectiveSense.maximize);
  model.addVars(
    box.map((reach) => -reach),
    box,
  );
  model.changeColsCost({ kind: 'set', indices: [...box.keys()] }, objective);
  // Deleting a tight row would lose the basis. It is set free instead (null), and goes once slack.
  let rows: (Row | null)[] = [];
  /** By row, from the last solve: HiGHS shows no basis once the model has changed. */
  let tight: boolean[] = [];
  const lower = (row: Row) => (row.equal ? row.bound : -infinity);

  function runToEnd(check: () => void): boolean {
    do {
      check();
      model.zeroAllClocks();
      model.run();
    } while (model.getModelStatus() === constants.modelStatus.timeLimit);
    return model.getModelStatus() === constants.modelStatus.optimal;
  }

  return {
    add(added) {
      if (added.length === 0) return;
      const starts = [0];
      for (const row of added) starts.push(starts[starts.length - 1] + row.indices.length);
      model.addRows({
        lower: Float64Array.from(added, lower),
        upper: Float64Array.from(added, (row) => row.bound),
        matrix: {
          format: 'csr',
          numRows: added.length,
          numCols: box.length,
          starts: Int32Array.from(starts),
          indices: Int32Array.from(added.flatMap((row) => row.indices)),
          values: Float64Array.from(added.flatMap((row) => row.values)),
        },
      });
      rows = rows.concat(added);
    },
    remove(removed) {
      const slack = new Set<number>();
      rows.forEach((row, r) => {
        if (row && !removed.has(row)) return;
        if (!tight[r]) slack.add(r);
        else if (row) model.changeRowBounds(r, -infinity, infinity);
        rows[r] = null;
      });
      if (slack.size === 0) return;
      model.deleteRows({ kind: 'set', indices: [...slack] });
      rows = rows.filter((_, r) => !slack.has(r));
      tight = tight.filter((_, r) => !slack.has(r));
    },
    replace(row, next) {
      const r = rows.indexOf(row);
      for (const j of row.indices.slice(next.indices.length)) model.changeCoefficient(r, j, 0);
      model.changeRowBounds(r, lower(next), next.bound);
      rows[r] = next;
    },
    solve(run) {
      if (!runToEnd(() => run.check())) {
        model.clearSolver();
        if (!runToEnd(() => run.check())) return null;
      }
      tight = Array.from(
        model.getBasis().rowStatus,
        (status) => status !== constants.basisStatus.basic,
      );
      const { colValue, rowDual } = model.getSolution();
      const duals = new Map<Row, number>();
      rows.forEach((row, r) => {
        if (row && rowDual[r] !== 0) duals.set(row, rowDual[r]);
      });
      return { point: Float64Array.from(colValue), duals };
    },
    dispose: () => model.dispose(),
  };
}
