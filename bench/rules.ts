/** The other rules and the analyses, as whole processes. */
import { readFileSync } from 'node:fs';
import { secondsText, type Bench, type Suite } from './harness';
import { FAMILIES, LIST_FLAGS, npyBytes, tableValues, type FamilyName } from './table-families';

/** A customer near the middle of the network's list. */
function explainAgainstSolve(bench: Bench, network: string): void {
  const name = `explain one player of ${network}`;
  const path = bench.wants(name) && bench.network(network);
  if (!path) return;
  const solved = bench.cli(['solve', path]);
  const shares = solved.json?.shares ?? [];
  const player = shares[shares.length >> 1]?.player ?? '';
  bench.timed(name, ['explain', path, '--player', player], {
    seconds: Number((2 * solved.seconds).toFixed(2)),
  });
  bench.row({ name: `solve ${network}, for comparison`, measured: secondsText(solved.seconds) });
}

const rules: Suite = (bench) => {
  const table = (name: string, family: FamilyName, size: number) =>
    bench.wants(name)
      ? [bench.scratch('table.npy', npyBytes(tableValues(family, size))), ...LIST_FLAGS]
      : [];
  for (const family of Object.keys(FAMILIES) as FamilyName[]) {
    const compare = `compare, 16 players, ${family}`;
    bench.timed(compare, ['compare', ...table(compare, family, 16)], { seconds: 5 });
    const shapley = `shapley, 22 players, ${family}`;
    bench.timed(shapley, ['solve', ...table(shapley, family, 22), '--rule', 'shapley'], {
      seconds: 3,
    });
  }
  explainAgainstSolve(bench, 'balerma');

  const { game } = JSON.parse(
    readFileSync('test/fixtures/published/birmingham-airport.json', 'utf8'),
  );
  const airport = bench.scratch('airport.game.json', JSON.stringify(game));
  bench.timed('compare, 13,572 airport movements', ['compare', airport], { seconds: 5 });
};

export default rules;
