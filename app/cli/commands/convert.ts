import { exportGame, GAME_EXPORTS } from '../../formats/export';
import { formatOfName } from '../../formats/extension';
import { writeFileSafely } from '../../formats/write-file';
import { EXIT, type Command } from '../call';
import { loadFile } from '../load';

export const convertCommand: Command = {
  operands: ['FILE', 'OUT'],
  flags: {},
  async run(call) {
    const out = call.operands[1];
    const format = formatOfName(out, GAME_EXPORTS);
    const { file, game } = await loadFile(call);
    writeFileSafely(out, await exportGame(file, format));
    await call.print({ out, kind: game.kind, players: game.parties.length }, () => `Wrote ${out}.`);
    return EXIT.done;
  },
};
