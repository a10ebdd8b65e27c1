import { properties, type Property } from '../../analysis/properties';
import { Run } from '../../run';
import { decimalsFor, figure } from '../../text/amounts';
import { listText } from '../../text/lists';
import { EXIT, type Command } from '../call';
import { loadGame } from '../load';

/** The text names this many shares of a stable split; `--json` has them all. */
const MOST_SHARES = 12;

function propertyText({ label, answer, reason, witness }: Property): string {
  const shares = witness?.shares ?? [];
  const decimals = decimalsFor(shares);
  const split = shares.map((share) => `${figure(share, { decimals })} for ${share.player}`);
  return `${label}: ${answer}. ${reason}${split.length > 0 ? ` For example: ${listText(split, MOST_SHARES)}.` : ''}`;
}

export const propertiesCommand: Command = {
  operands: ['FILE'],
  flags: {},
  async run(call) {
    const { game } = await loadGame(call);
    const options = call.runOptions();
    const clock = new Run(options);
    const found = await properties(game, options);
    const all = Object.values(found);
    await call.print(found, () => all.map(propertyText).join('\n'));
    return clock.stopped && all.some(({ answer }) => answer === 'undecided')
      ? EXIT.limit
      : EXIT.done;
  },
};
