/** The real window, driven by the Playwright file in `desktop/`, which writes a row per line. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Row, Suite } from './harness';

const CASES = ['launch', 'edit', 'scroll', 'pan and zoom', 'freeze'];

const suite: Suite = (bench) => {
  const wanted = CASES.filter((name) => bench.wants(name));
  if (wanted.length === 0) return;
  const rows = bench.scratch('desktop.jsonl', '');
  const options = ['--config=bench/desktop', '--timeout=300000', `--grep=(${wanted.join('|')})$`];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['scripts/test.mjs', 'desktop', ...options],
    { env: { ...process.env, COSTSHARE_BENCH_ROWS: rows }, encoding: 'utf8' },
  );
  for (const line of readFileSync(rows, 'utf8').split('\n').filter(Boolean)) {
    bench.row(JSON.parse(line) as Row);
  }
  if (status === 0) return;
  bench.row({ name: 'desktop', measured: 'did not finish', met: false });
  console.error(stdout, stderr);
};

export default suite;
