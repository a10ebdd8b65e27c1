/** The `network` kind: a group pays for joining its members to the source. */
import { playerReader } from '../../game/fields';
import type { NetworkFile } from '../../game/file';
import type { Input, Kind } from '../../game/game';
import { networkGame } from './game';
import { readNetwork } from './network';

function inputs({ edges }: NetworkFile): Input[] {
  const taken = new Set<string>();
  return edges.map(({ from, to }, k) => {
    let label = `edge ${from} - ${to}`;
    while (taken.has(label)) label += ` (${k + 1})`;
    taken.add(label);
    return { label, place: ['edges', k, 'cost'] };
  });
}

/** The player's node stays, as a junction. */
function without(file: NetworkFile, name: string): NetworkFile {
  const { parties } = readNetwork(file);
  const gone = playerReader(parties)(name, []);
  const players = file.players ?? parties.map((party) => party.name);
  return { ...file, players: players.filter((_, i) => i !== gone) };
}

export const network: Kind<NetworkFile> = {
  name: 'network',
  build: (file) => networkGame(readNetwork(file)),
  inputs,
  without,
};
