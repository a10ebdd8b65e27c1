import { parseJson } from '../../formats/game-json';
import { verify } from '../../proof/verify';
import { EXIT, type Command } from '../call';
import { SEARCH_FLAG } from '../flags';
import { inFile, loadGame, readInput } from '../load';

export const verifyCommand: Command = {
  operands: ['FILE', 'PROOF'],
  flags: SEARCH_FLAG,
  async run(call) {
    const { game } = await loadGame(call);
    const path = call.operands[1];
    const text = new TextDecoder().decode(readInput(call, path));
    const options = { ...call.runOptions(), search: call.ruleOptions().search };
    const verdict = await inFile(path, () => verify(game, parseJson(text), options));
    const outcome = verdict.valid
      ? 'The proof holds.'
      : `The proof is wrong (condition: ${verdict.condition}).`;
    await call.print(verdict, () => `${outcome} ${verdict.message}`);
    return verdict.valid ? EXIT.done : EXIT.failed;
  },
};
