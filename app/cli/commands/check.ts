import { check, type Check } from '../../analysis/check';
import { InputError } from '../../errors';
import type { GameFile } from '../../game/file';
import { figure } from '../../text/amounts';
import { blocks, columnOf, playerLabel, withUnit } from '../analysis-text';
import { EXIT, type Command } from '../call';
import { SEARCH_FLAG } from '../flags';
import { loadGame } from '../load';
import { loadShares, SHARES_HELP } from '../shares-flag';
import { textTable } from '../table';

/** A wider matrix is only printed as text when it is asked for. */
const NARROW_MATRIX = 8;

export const checkCommand: Command = {
  operands: ['FILE'],
  flags: {
    shares: { value: 'A,B,C', help: SHARES_HELP },
    groups: { value: 'N', help: 'how many of the worst-off groups to list (10)' },
    surpluses: { help: 'give the surplus matrix, however large' },
    ...SEARCH_FLAG,
  },
  async run(call) {
    const shares = call.text('shares');
    if (shares === undefined) throw new InputError(`is missing: ${SHARES_HELP}`, ['--shares']);
    const groups = call.number('groups', { least: 1, most: 100_000, whole: true }) ?? 10;
    const { game, file } = await loadGame(call);
    const usually = call.has('json') ? undefined : game.size <= NARROW_MATRIX;
    const found = await check(game, await loadShares(call, shares, game), {
      file,
      groups,
      surpluses: call.has('surpluses') || usually,
      search: call.ruleOptions().search,
      ...call.runOptions(),
    });
    await call.print(found, () => checkText(found, file));
    if (call.has('json') && found.difference.value !== 0) call.warn(found.verdict);
    if (found.status === 'stopped') return EXIT.limit;
    return found.stable ? EXIT.done : EXIT.failed;
  },
};

function checkText(found: Check, file?: GameFile): string {
  const { players, margins, objectors, surpluses, surplusPlayers = [] } = found;
  const amount = columnOf(players.flatMap(({ alone, share }) => [alone, share]));
  const margin = columnOf([
    ...margins,
    ...margins.map(({ alone }) => alone),
    ...(surpluses?.flat() ?? []),
  ]);
  const listed = objectors.length > 0 ? objectors : margins;
  return blocks(
    [file?.name, ...found.sentences],
    textTable([
      ['Player', 'Alone', withUnit('Share', file), 'Saving', 'In %'],
      ...players.map((each) => [
        playerLabel(each),
        ...[each.alone, each.share, each.saving].map(amount),
        each.percent === null ? '' : figure(each.percent, { decimals: 1 }),
      ]),
    ]),
    listed.length > 0 &&
      textTable([
        objectors.length > 0
          ? ['Would leave', 'Alone', 'Share', 'Would gain']
          : ['Worst-off groups', 'Alone', 'Share', 'Margin'],
        ...listed.map((each, k) => [
          each.text,
          ...[each.alone, each.share, objectors[k]?.gain ?? each].map(margin),
        ]),
      ]),
    players.length > 1 &&
      surpluses !== undefined && [
        "Surpluses: the smallest margin of a group with the row's player and without the column's.",
        textTable([
          ['', ...surplusPlayers],
          ...surpluses.map((row, i) => [surplusPlayers[i], ...row.map(margin)]),
        ]),
      ],
  );
}
