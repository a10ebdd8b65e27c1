import { explain, type Explanation } from '../../analysis/explain';
import type { GameFile } from '../../game/file';
import { RULES, type RuleName } from '../../rules/catalogue';
import { blocks, columnOf, playerLabel, withUnit } from '../analysis-text';
import { EXIT, type Command } from '../call';
import { RULE_FLAGS } from '../flags';
import { loadGame } from '../load';
import { textTable } from '../table';

export const explainCommand: Command = {
  operands: ['FILE'],
  flags: {
    player: { value: 'NAME', repeats: true, help: 'only this player; may be repeated' },
    ranges: { help: 'give the range of stable shares even for more than 30 players' },
    ...RULE_FLAGS,
  },
  async run(call) {
    const options = call.ruleOptions();
    const { game, file } = await loadGame(call);
    const found = await explain(game, {
      ...options,
      ...call.runOptions(),
      file,
      players: call.has('player') ? call.texts('player') : undefined,
      ranges: call.has('ranges') || undefined,
    });
    await call.print(found, () => explanationText(found, file));
    return found.status === 'stopped' ? EXIT.limit : EXIT.done;
  },
};

function explanationText(found: Explanation, file?: GameFile): string {
  const { rule, status, verdict, emptyCore, players, notes } = found;
  const rows = players.map(({ share, alone, added, range }) => [
    share,
    alone,
    added,
    range?.low,
    range?.high,
  ]);
  const amount = columnOf(rows.flat());
  const width = players.some(({ range }) => range) ? 5 : 3;
  const heads = [withUnit('Share', file), 'Alone', 'Adds', 'Lowest stable', 'Highest stable'];
  return blocks(
    [file?.name, `${RULES[rule as RuleName].title}: ${status}`, verdict, ...notes],
    emptyCore?.sentences ?? false,
    players.length > 1 &&
      textTable([
        ['Player', ...heads.slice(0, width)],
        ...rows.map((row, k) => [playerLabel(players[k]), ...row.slice(0, width).map(amount)]),
      ]),
    players.map(({ sentences }) => sentences.join('\n  ')).join('\n\n'),
  );
}
