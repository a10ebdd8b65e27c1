/** The facilities of a game and the cost curve of each: as sheets, and as points to plot. */
import { playerName, type Curve, type FacilitiesFile } from '../../../app/game/file';
import { cellText, roughAmount } from '../amounts';
import { rowsOfList, withoutRows, type Sheet } from '../grid/sheet';
import { namesField } from '../names';
import { amountField, fieldCell, moneyField, writeRecords, type Field } from '../records';
import { freshName } from '../wording';

type Points = Extract<Curve, unknown[]>;

export function facilitySheet(file: FacilitiesFile): Sheet<FacilitiesFile> {
  const { facilities } = file;
  const fields: Field[] = [
    { key: 'name', title: 'Facility', type: 'text' },
    { ...namesField('users', 'Used by', file.players.map(playerName)), fallback: 'everyone' },
    moneyField('fixed', 'Fixed cost', file.unit, { fallback: '0' }),
  ];
  const newRow = (row: number) => ({
    name: freshName('Facility', new Set(facilities.map(({ name }) => name)), row + 1),
    curve: [['', '']] as Points,
  });
  return {
    noun: 'facility',
    plural: 'facilities',
    columns: fields,
    rowCount: facilities.length,
    grows: true,
    rowAt: rowsOfList(['facilities']),
    cell: (row, column) =>
      fieldCell(fields[column], facilities[row], ['facilities', row, fields[column].key]),
    write: (changes) => ({
      ...file,
      facilities: writeRecords(facilities, fields, changes, newRow),
    }),
    remove: (rows) => ({ ...file, facilities: withoutRows(facilities, rows) }),
  };
}

export const withCurve = (file: FacilitiesFile, index: number, curve: Curve): FacilitiesFile => ({
  ...file,
  facilities: file.facilities.map((each, k) => (k === index ? { ...each, curve } : each)),
});

export function pointSheet(file: FacilitiesFile, index: number, points: Points): Sheet {
  const fields = [
    amountField('demand', 'Demand'),
    amountField('cost', 'Cost', { hint: 'Without the fixed cost' }),
  ];
  const records = points.map(([demand, cost]) => ({ demand, cost }));
  return {
    noun: 'point',
    columns: fields,
    rowCount: points.length,
    grows: true,
    rowAt: rowsOfList(['facilities', index, 'curve']),
    cell: (row, column) =>
      fieldCell(fields[column], records[row], ['facilities', index, 'curve', row]),
    write(changes) {
      const rows = writeRecords(records, fields, changes, () => ({ demand: '', cost: '' }));
      return withCurve(
        file,
        index,
        rows.map(({ demand, cost }) => [demand, cost]),
      );
    },
    remove: (rows) => withCurve(file, index, withoutRows(points, rows)),
  };
}

export type PlotPoint = [demand: number, cost: number];

export interface CurveShape {
  line: PlotPoint[];
  corners: PlotPoint[];
  /** What all of the facility's users need together; NaN while a demand is unreadable. */
  demand: number;
}

const POWER_STEPS = 60;

/** Total cost against demand, as far as the curve has been typed; null if none of it has. */
export function curveShape(file: FacilitiesFile, index: number): CurveShape | null {
  const { curve, fixed, users } = file.facilities[index];
  const listed = users && new Set(users);
  const demand = file.players.reduce(
    (sum, player) => (listed && !listed.has(player.name) ? sum : sum + roughAmount(player.demand)),
    0,
  );
  const base = cellText(fixed) === '' ? 0 : roughAmount(fixed);
  const isDrawable = (point: PlotPoint) => point.every(Number.isFinite);

  if (!Array.isArray(curve)) {
    const [factor, power] = [curve.coefficient, curve.exponent].map(roughAmount);
    const line = Array.from({ length: POWER_STEPS + 1 }, (_, step): PlotPoint => {
      // Closer steps near 0, where the curve bends most.
      const x = (demand || 1) * (step / POWER_STEPS) ** 2;
      return [x, base + factor * x ** power];
    });
    return line.every(isDrawable) ? { line, corners: [], demand } : null;
  }
  const corners = curve
    .map(([x, y]): PlotPoint => [roughAmount(x), base + roughAmount(y)])
    .filter(isDrawable);
  if (corners.length === 0) return null;
  const line: PlotPoint[] = [[0, base], ...corners];
  const [[x0, y0], [x1, y1]] = line.slice(-2);
  if (demand > x1 && x1 > x0) line.push([demand, y1 + ((y1 - y0) / (x1 - x0)) * (demand - x1)]);
  return { line, corners, demand };
}
