import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../errors';
import { formatOfName } from '../../formats/extension';
import { withFile, writeFileSafely } from '../../formats/write-file';
import { readChoice } from '../../game/fields';
import { REPORT_FORMATS, SECTION_IDS } from '../../reports/catalogue';
import type { Report } from '../../reports/model';
import { buildReport, renderReport } from '../../reports/report';
import { RULE_NAMES } from '../../rules/catalogue';
import { EXIT, type Call, type Command } from '../call';
import { ROUND_FLAG, RULE_FLAGS } from '../flags';
import { loadGame } from '../load';
import { loadShares } from '../shares-flag';

export const reportCommand: Command = {
  operands: ['FILE'],
  flags: {
    out: { value: 'OUT', help: 'the report: .html, .xlsx or .csv' },
    sections: { value: 'A,B', help: `only these of ${SECTION_IDS.join(', ')}` },
    rules: { value: 'A,B', help: 'the rules to compare, by default the usual ones' },
    shares: { value: 'A,B,C', repeats: true, help: 'a proposed split to compare; may be repeated' },
    charts: { value: 'FOLDER', help: 'with .html, also write each chart there as an SVG file' },
    title: { value: 'TEXT', help: "the title, by default the game's name" },
    locale: { value: 'LOCALE', help: 'how figures and the date are written, such as sv-SE' },
    ...RULE_FLAGS,
    ...ROUND_FLAG,
  },
  async run(call) {
    const out = call.text('out');
    if (out === undefined) throw new InputError('Name the report: --out report.html.');
    if (/\.pdf$/i.test(out)) {
      throw new InputError('The desktop app writes PDF. Here, write .html and print that.');
    }
    const format = formatOfName(out, call.has('charts') ? ['html' as const] : REPORT_FORMATS);
    const options = {
      ...call.ruleOptions(),
      sections: listed(call, 'sections', SECTION_IDS),
      rules: listed(call, 'rules', RULE_NAMES),
      decimals: call.decimals(),

      locale: call.text('locale'),
    };
    const { game, file } = await loadGame(call);
    const proposals = await Promise.all(
      call.texts('shares').map(async (text, k) => ({
        name: `Proposal ${k + 1}`,
        shares: await loadShares(call, text, game),
      })),
    );
    const title =
      call.text('title') ?? file?.name ?? /^[^-.][^.]*/.exec(basename(call.operands[0]))?.[0];
    const report = await buildReport(game, format, {
      ...options,
      title,
      ...call.runOptions(),
      file,
      proposals,
    });
    writeFileSafely(out, await renderReport(report, format));
    const charts = await writeCharts(report, call.text('charts'));

    const sections = report.sections.map(({ id }) => id);
    await call.print({ out, sections, charts }, () => `Wrote ${[out, ...charts].join(', ')}.`);
    if (report.stopped) call.warn('The time ran out: the report has the best shares so far.');
    return report.stopped ? EXIT.limit : EXIT.done;
  },
};

function listed<T extends string>(
  call: Call,
  flag: string,
  choices: readonly T[],
): T[] | undefined {
  return call
    .text(flag)
    ?.split(',')
    .map((word) => readChoice(word.trim(), choices, [`--${flag}`]));
}

async function writeCharts(report: Report, folder: string | undefined): Promise<string[]> {
  if (folder === undefined) return [];
  const { chartFiles } = await import('../../reports/charts');
  withFile('write', folder, () => mkdirSync(folder, { recursive: true }));
  return chartFiles(report).map(({ name, svg }) => {
    writeFileSafely(join(folder, name), svg);
    return join(folder, name);
  });
}
