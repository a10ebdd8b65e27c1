/**
 * A process that saves scenario 1 of a library over and over, until it is killed or a save fails.
 * It prints the number of each edit once that is saved; the number is in every slice of the game.
 */
import { writeSync } from 'node:fs';
import { outlineOf, packGame } from '../../../app/desktop/packed-game';
import { Library } from '../../../main/library/library';

const MOST_EDITS = 2000;

async function main(path: string, minutesPerEdit: number) {
  let time = Date.now();
  const library = await Library.open(path, () => (time += minutesPerEdit * 60_000));
  const file = outlineOf((await library.readScenario(1)).game);
  for (let estate = file.estate + 1; estate < file.estate + MOST_EDITS; estate++) {
    const long = Array.from({ length: 3 * 4096 }, (_, i) => estate + i);
    const game = await packGame({ ...file, estate, long });
    await library.saveContent(1, { game, proposals: [] }, 'Edit');
    writeSync(1, `${estate}\n`);
  }
}

main(process.argv[2], Number(process.argv[3])).catch((error) => {
  writeSync(2, error.message);
  process.exit(1);
});
