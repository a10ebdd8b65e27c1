import { InputError } from '../../errors';
import { exportGame } from '../../formats/export';
import { formatOfName } from '../../formats/extension';
import { blankTable } from '../../formats/template';
import { writeFileSafely } from '../../formats/write-file';
import type { Sense } from '../../game/file';
import { EXIT, type Command } from '../call';

export const templateCommand: Command = {
  operands: ['OUT'],
  flags: {
    names: {
      value: 'A,B,C',
      help: 'the players; with semicolons between them, names may hold commas',
    },
    unit: { value: 'UNIT', help: 'the unit of the amounts, such as EUR' },
  },
  async run(call) {
    const [out] = call.operands;
    const format = formatOfName(out, ['xlsx', 'csv']);
    const names = call.text('names');
    if (names === undefined) throw new InputError('Name the players: --names Ash,Birch,Cedar.');
    const players = names.split(names.includes(';') ? ';' : ',').map((name) => name.trim());
    const sense = call.text<Sense>('sense') ?? 'cost';
    const table = blankTable(players, { sense, unit: call.text('unit') });
    writeFileSafely(out, await exportGame(table, format));
    const groups = 2 ** players.length - 1;
    await call.print({ out, groups }, () => `Wrote ${out}, with ${groups} ${sense}s to fill in.`);
    return EXIT.done;
  },
};
