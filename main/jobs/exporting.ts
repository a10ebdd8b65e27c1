/** The files that the export dialog makes. Each job gives their content; the window asks where. */
import * as v from 'valibot';
import { StoppedError, NotApplicableError } from '../../app/errors';
import { REPORT_FORMATS, SECTION_IDS } from '../../app/reports/catalogue';
import { RULE_NAMES } from '../../app/rules/catalogue';
import { solveInFull } from '../../app/solve';
import { CHOICE } from './choice';
import { gameJob } from './job';

export const reportFile = gameJob(
  {
    ...CHOICE,
    format: v.picklist(REPORT_FORMATS),
    sections: v.array(v.picklist(SECTION_IDS)),
    rules: v.optional(v.array(v.picklist(RULE_NAMES))),
    proposals: v.array(v.object({ name: v.string(), shares: v.array(v.string()) })),
    decimals: v.optional(v.number()),
    locale: v.string(),
    title: v.string(),
  },
  async ({ format, ...choices }, { game, file, options }) => {
    const { writeReport } = await import('../../app/reports/report');
    return writeReport(game, format, { ...options, ...choices, file, onStep: undefined });
  },
);

export const proofFile = gameJob(CHOICE, async (choice, { game, options }) => {
  const { toProofFile } = await import('../../app/proof/file');
  const { formatJson } = await import('../../app/formats/game-json');
  const { solution, allocation } = await solveInFull(game, { ...options, ...choice });
  if (solution.status === 'stopped') throw new StoppedError();
  const proof = toProofFile(game, solution.rule, allocation);
  if (!proof) throw new NotApplicableError('These shares are numerical, so they have no proof.');
  return formatJson(proof);
});

export const gameSheets = gameJob(
  { format: v.picklist(['xlsx', 'csv']) },
  async ({ format }, { file }) => {
    const { exportGame } = await import('../../app/formats/export');
    return exportGame(file, format);
  },
);

export const blankWorkbook = gameJob(
  { players: v.array(v.string()), sense: v.picklist(['cost', 'gain']) },
  async ({ players, sense }, { file: { name, unit } }) => {
    const { templateWorkbook } = await import('../../app/formats/template');
    return templateWorkbook(players, { sense, name, unit });
  },
);
