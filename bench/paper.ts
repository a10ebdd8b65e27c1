/** PREKER on each family of tables, with the simplex method and with the ellipsoid method. */
import type { Suite } from './harness';
import { FAMILIES, LIST_FLAGS, npyBytes, tableValues, type FamilyName } from './table-families';

const TARGETS = [
  { method: 'preker', size: 16, seconds: 5 },
  { method: 'preker-ellipsoid', size: 6, seconds: 3 },
  { method: 'preker-ellipsoid', size: 10, seconds: 60 },
];

const paper: Suite = (bench) => {
  for (const { method, size, seconds } of TARGETS) {
    for (const family of Object.keys(FAMILIES) as FamilyName[]) {
      const path = bench.scratch('table.npy', npyBytes(tableValues(family, size)));
      const args = ['solve', path, ...LIST_FLAGS, '--rule', 'prekernel', '--method', method];
      bench.timed(`${method}, ${size} players, ${family}`, args, { seconds });
    }
  }
};

export default paper;
