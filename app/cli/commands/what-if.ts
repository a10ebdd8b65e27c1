import {
  compareScenarios,
  listInputs,
  moveInput,
  sensitivity,
  uncertainty,
  withoutPlayer,
  type Scenarios,
  type Sensitivity,
  type Uncertainty,
  type WhatIfOptions,
} from '../../analysis/what-if';
import { amountAt } from '../../analysis/what-if/changes';
import { InputError, quote } from '../../errors';
import type { GameFile } from '../../game/file';
import { formatAmount } from '../../numbers/amount';
import { RULES, type RuleName } from '../../rules/catalogue';
import { changeFigure, percentText } from '../../text/amounts';
import { blocks, columnOf, withUnit } from '../analysis-text';
import { EXIT, type Call, type Command } from '../call';
import { RULE_FLAGS } from '../flags';
import { loadFile } from '../load';
import { textTable } from '../table';

/** The text ranks so many inputs; `--json` has them all. */
const TOP_INPUTS = 25;

export const whatIfCommand: Command = {
  operands: ['FILE', '[OTHER]'],
  flags: {
    percent: {
      value: 'P',
      help: 'move each input down and up by so many per cent (10), and rank the inputs',
    },
    input: { value: 'LABEL', repeats: true, help: 'only this input; may be repeated' },
    player: { value: 'NAME', help: "rank the inputs by their effect on this player's share" },
    runs: {
      value: 'N',
      help: 'vary the inputs all at once, N times, for an interval for each share',
    },
    move: {
      value: 'LABEL=P',
      repeats: true,
      help: 'compare with the game in which this input has moved by P per cent',
    },
    without: {
      value: 'NAME',
      repeats: true,
      help: 'compare with the game that this player has left',
    },
    list: { help: 'list the inputs with their labels' },
    ...RULE_FLAGS,
  },
  async run(call) {
    const question = questionOf(call);
    const { file } = await loadFile(call);
    const other =
      call.operands[1] === undefined ? file : (await loadFile(call, call.operands[1])).file;
    if (question === 'list') return printInputs(call, file);

    const options: WhatIfOptions = { ...call.ruleOptions(), ...call.runOptions() };
    const swing = {
      percent: call.text('percent')?.replace(/%$/, ''),
      inputs: call.has('input') ? call.texts('input') : undefined,
    };
    const answer = async <T extends Scenarios | Sensitivity | Uncertainty>(
      found: T,
      table: (found: T, file: GameFile) => string,
    ) => {
      const heading = `${RULES[(options.rule ?? 'nucleolus') as RuleName].title}: ${found.status}`;
      await call.print(found, () =>
        blocks([file.name, heading], table(found, file), found.sentences),
      );
      return found.status === 'stopped' ? EXIT.limit : EXIT.done;
    };
    if (question === 'scenarios')
      return answer(await compareScenarios(file, changed(call, other), options), scenariosTable);
    if (question === 'uncertainty') {
      const runs = call.number('runs', { least: 2, most: 1_000_000, whole: true });
      return answer(await uncertainty(file, { ...options, ...swing, runs }), uncertaintyTable);
    }
    return answer(
      await sensitivity(file, { ...options, ...swing, player: call.text('player') }),
      rankingTable,
    );
  },
};

/** Each question, with the flags that ask it and those that it may have beside them. */
const QUESTIONS = [
  { name: 'list', asks: ['list'], takes: [] },
  { name: 'scenarios', asks: ['OTHER', 'move', 'without'], takes: [] },
  { name: 'uncertainty', asks: ['runs'], takes: ['percent', 'input'] },
  { name: 'sensitivity', asks: ['percent', 'input', 'player'], takes: [] },
];

function questionOf(call: Call): string {
  const given = QUESTIONS.flatMap(({ asks }) => asks).filter((flag) =>
    flag === 'OTHER' ? call.operands.length > 1 : call.has(flag),
  );
  const { name, asks, takes } =
    QUESTIONS.find((each) => each.asks.includes(given[0])) ?? QUESTIONS.at(-1)!;
  const stray = given.find((flag) => ![...asks, ...takes].includes(flag));
  if (stray === undefined) return name;
  const word = (flag: string) => (flag === 'OTHER' ? 'a second file' : `--${flag}`);
  throw new InputError(`${word(stray)} does not go with ${word(given[0])}; see --help`);
}

function changed(call: Call, file: GameFile): GameFile {
  const moved = call.texts('move').reduce((next, move) => {
    const [, label, percent] = /^(.*)=([^=%]+)%?$/s.exec(move) ?? [];
    if (label === undefined)
      throw new InputError(`must be LABEL=PERCENT, not ${quote(move)}`, ['--move']);
    return moveInput(next, label, percent);
  }, file);
  return call.texts('without').reduce(withoutPlayer, moved);
}

async function printInputs(call: Call, file: GameFile): Promise<number> {
  const inputs = listInputs(file).map((input) => ({
    ...input,
    amount: formatAmount(amountAt(file, input.place)),
  }));
  await call.print({ inputs }, () =>
    textTable([['Input', 'Amount'], ...inputs.map(({ label, amount }) => [label, amount])]),
  );
  return EXIT.done;
}

function scenariosTable({ players }: Scenarios, file: GameFile): string {
  const all = players.flatMap(({ before, after }) => [before, after]);
  const [amount, change] = [columnOf(all), columnOf(all, changeFigure)];
  return textTable([
    ['Player', withUnit('Before', file), 'After', 'Change', 'In %'],
    ...players.map((each) => [
      each.player,
      amount(each.before),
      amount(each.after),
      change(each.change),
      each.percent === null ? '-' : changeFigure(each.percent, { decimals: 1 }),
    ]),
  ]);
}

function rankingTable({ inputs, players, base, percent }: Sensitivity, file: GameFile): string {
  const rows = inputs.slice(0, TOP_INPUTS).map(({ label, player, down, up, effect }) => {
    const i = players.indexOf(player);
    return { label, player, amounts: [down?.[i], base[i], up?.[i], effect] };
  });
  const amount = columnOf(rows.flatMap(({ amounts }) => amounts));
  const swing = percentText(percent);
  const table = textTable(
    [
      ['Input', 'Share of', `At -${swing}`, withUnit('Now', file), `At +${swing}`, 'Swing'],
      ...rows.map(({ label, player, amounts }) => [label, player, ...amounts.map(amount)]),
    ],
    2,
  );
  return inputs.length > rows.length
    ? `${table}\nThe other ${inputs.length - rows.length} are in --json.`
    : table;
}

function uncertaintyTable({ players }: Uncertainty, file: GameFile): string {
  const rows = players.map(({ base, low, median, high }) => [base, low, median, high]);
  const amount = columnOf(rows.flat());
  return textTable([
    ['Player', withUnit('Now', file), 'Low', 'Median', 'High'],
    ...rows.map((row, i) => [players[i].player, ...row.map(amount)]),
  ]);
}
