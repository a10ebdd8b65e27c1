/** What every benchmark suite uses: scratch files, whole-process timing, and a table of results. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Solution } from '../app/solution';

export interface Measured<Output = Solution> {
  /** Wall time of the whole process. */
  seconds: number;
  cpuSeconds: number;
  peakMb: number;
  /** Null if it had to be killed. */
  code: number | null;
  /** Standard output, if it is JSON. */
  json?: Output;
  stderr: string;
}

export interface Row {
  name: string;
  /** With its unit: "0.42 s", "58 frames/s". */
  measured: string;
  target?: string;
  met?: boolean;
  note?: string;
}

/** A suite is the default export of a file in this folder. `npm run bench -- NAME [TEXT]` runs it. */
export type Suite = (bench: Bench) => void | Promise<void>;

// On Linux a child's maxRSS starts from its parent's, so the peak is read from /proc there.
const REPORT_USAGE = `if (require('node:worker_threads').isMainThread) process.on('exit', () => {
  const fs = require('node:fs');
  const usage = process.resourceUsage();
  if (process.platform === 'linux') usage.maxRSS = +/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status'))[1];
  fs.writeSync(3, JSON.stringify(usage));
});`;

export const secondsText = (seconds: number): string =>
  `${seconds.toFixed(seconds < 10 ? 2 : 0)} s`;

export class Bench {
  private readonly folder = mkdtempSync(join(tmpdir(), 'costshare-bench-'));
  private readonly usageHook = this.scratch('usage.cjs', REPORT_USAGE);

  /** @param dist The built product. @param filter Only cases whose name holds this text are run. */
  constructor(
    readonly dist: string,
    private readonly filter = '',
  ) {}

  wants(name: string): boolean {
    return name.includes(this.filter);
  }

  /** Writes a file that lasts until the end of the run, and gives its path. */
  scratch(name: string, content: string | Uint8Array): string {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    return path;
  }

  /** A utility network's CSV from the folder in COSTSHARE_NETWORKS; undefined if it is not there. */
  network(name: string): string | undefined {
    const path = resolve(process.env.COSTSHARE_NETWORKS ?? '../shared/networks', `${name}.csv`);
    if (existsSync(path)) return path;
    this.row({
      name,
      measured: 'not run',
      note: `set COSTSHARE_NETWORKS to a folder with ${name}.csv`,
    });
    return undefined;
  }

  /** Runs `node` with these arguments. A quick run is repeated, and the median of three is kept. */
  node<Output = Solution>(args: readonly string[], timeout = 600): Measured<Output> {
    const once = (): Measured<Output> => {
      const began = performance.now();
      const { status, output } = spawnSync(
        process.execPath,
        ['--require', this.usageHook, ...args],
        {
          stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
          encoding: 'utf8',
          timeout: 1000 * timeout,
          killSignal: 'SIGKILL',
          maxBuffer: 2 ** 30,
        },
      );
      const seconds = (performance.now() - began) / 1000;
      const usage = JSON.parse(output[3] || '{}') as NodeJS.ResourceUsage;
      return {
        seconds,
        cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
        peakMb: usage.maxRSS / 1024,
        code: status,
        json: output[1]?.startsWith('{') ? (JSON.parse(output[1]) as Output) : undefined,
        stderr: output[2] ?? '',
      };
    };
    const first = once();
    return first.seconds > 2
      ? first
      : [first, once(), once()].sort((a, b) => a.seconds - b.seconds)[1];
  }

  /** Runs the built command line with `--json`. */
  cli<Output = Solution>(args: readonly string[], timeout?: number): Measured<Output> {
    return this.node([join(this.dist, 'cli/costshare.cjs'), ...args, '--json'], timeout);
  }

  /** Times a command against a target, and prints its row. A solution must have one of `statuses`. */
  timed(
    name: string,
    args: readonly string[],
    {
      seconds,
      peakMb = Infinity,
      statuses = ['proved'],
    }: { seconds: number; peakMb?: number; statuses?: string[] },
  ): Measured | undefined {
    if (!this.wants(name)) return undefined;
    const run = this.cli(args, Math.max(60, 3 * seconds));
    const status = run.json?.status;
    const answered = run.code === 0 && (status === undefined || statuses.includes(status));
    this.row({
      name,
      measured: `${secondsText(run.seconds)}, ${Math.round(run.peakMb)} MB`,
      target: `${seconds} s${peakMb < Infinity ? `, ${Math.round(peakMb)} MB` : ''}`,
      met: answered && run.seconds <= seconds && run.peakMb <= peakMb,
      note: `${status ?? (answered ? 'done' : run.stderr.trim() || 'killed')}; CPU ${secondsText(run.cpuSeconds)}`,
    });
    return run;
  }

  row({ name, measured, target = '', met, note = '' }: Row): void {
    console.log(
      `| ${name} | ${measured} | ${target} | ${met === undefined ? '' : met ? 'met' : 'MISSED'} | ${note} |`,
    );
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
