import { basename } from 'node:path';
import {
  compare,
  type ComparedSplit,
  type Comparison,
  type Proposal,
} from '../../analysis/compare';
import { roundSolution } from '../../analysis/rounding';
import type { GameFile } from '../../game/file';
import { RULE_NAMES, RULES, type RuleName } from '../../rules/catalogue';
import type { Share } from '../../solution';
import { listText } from '../../text/lists';
import { blocks, columnOf, playerLabel, withUnit } from '../analysis-text';
import { EXIT, type Command } from '../call';
import { ROUND_FLAG, RULE_SETTINGS } from '../flags';
import { loadGame } from '../load';
import { textTable } from '../table';

/** Up to so many players are columns, with a row for each rule; more are rows. */
const FEW_PLAYERS = 8;

export const compareCommand: Command = {
  operands: ['FILE'],
  flags: {
    rule: {
      value: 'RULE',
      choices: RULE_NAMES,
      repeats: true,
      help: 'only this rule; may be repeated',
    },
    shares: {
      value: 'A,B,C',
      repeats: true,
      help: 'a proposed split, as for check; may be repeated',
    },
    ...RULE_SETTINGS,
    ...ROUND_FLAG,
  },
  async run(call) {
    const options = call.ruleOptions();
    const decimals = call.decimals();
    const { game, file } = await loadGame(call);
    const proposals: Proposal[] = [];
    for (const text of call.texts('shares')) {
      const { loadShares, namesFile } = await import('../shares-flag');
      const name =
        text !== '-' && namesFile(text) ? basename(text) : `Proposal ${proposals.length + 1}`;
      proposals.push({ name, shares: await loadShares(call, text, game) });
    }
    const rules = call.has('rule') ? (call.texts('rule') as RuleName[]) : undefined;
    const found = await compare(game, { ...options, ...call.runOptions(), file, rules, proposals });
    if (decimals !== undefined) {
      for (const [k, result] of found.results.entries()) {
        found.results[k] = await roundSolution(game, result, decimals, {
          ...options,
          ...call.runOptions(),
          file,
        });
      }
    }
    await call.print(found, () => comparisonText(found, file));
    const wasStopped =
      found.results.some(({ status }) => status === 'stopped') ||
      found.skipped.some(({ stopped }) => stopped);
    if (wasStopped)
      call.warn(
        'Some rules ran out of time. --time-limit gives them more, and --rule leaves others out.',
      );
    return wasStopped ? EXIT.limit : EXIT.done;
  },
};

function comparisonText({ results, proposals, skipped }: Comparison, file?: GameFile): string {
  const splits = [...results, ...proposals];
  const remarks = splits.flatMap(({ title, notes = [], difference, verdict }) =>
    [...(difference?.value ? [verdict] : []), ...notes].map((note) => `${title}: ${note}`),
  );
  return blocks(
    [file?.name],
    splits.length > 0 && sharesTable(splits, file),
    splits.length > 0 && verdictTable(splits),
    remarks,
    skipped.map(({ rule, reason }) => `${RULES[rule].title} is left out. ${reason}`),
  );
}

function sharesTable(splits: readonly ComparedSplit[], file?: GameFile): string {
  const amount = columnOf(splits.flatMap(({ shares }) => shares));
  const cell = (share: Share) => share.rounded ?? amount(share);
  const rows = [
    [withUnit('Shares', file), ...splits[0].shares.map(playerLabel)],
    ...splits.map(({ title, shares }) => [title, ...shares.map(cell)]),
  ];
  const isFew = splits[0].shares.length <= FEW_PLAYERS;
  return textTable(isFew ? rows : rows[0].map((_, k) => rows.map((row) => row[k])));
}

function verdictTable(splits: readonly ComparedSplit[]): string {
  const margin = columnOf(splits.map(({ smallestMargin }) => smallestMargin));
  return textTable(
    [
      ['Split', 'Status', 'Stable', 'Worse than alone', 'Worst-off group', 'Its margin'],
      ...splits.map(({ title, status, stable, worseThanAlone, smallestMargin }) => [
        title,
        status,
        stable === null ? '?' : stable ? 'yes' : 'no',
        listText(worseThanAlone, 3) || '-',
        smallestMargin?.text ?? '-',
        margin(smallestMargin),
      ]),
    ],
    5,
  );
}
