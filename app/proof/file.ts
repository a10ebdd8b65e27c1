/** The proof file, format `costshare-proof/1`: plain JSON that docs/proofs.md describes. */
import { InputError, NotApplicableError, quote, type Place } from '../errors';
import type { Allocation, Argument, Level } from '../game/allocation';
import { readChoice, readList, readObject, readText } from '../game/fields';
import { SENSES, type Sense } from '../game/file';
import type { Game } from '../game/game';
import { complement } from '../game/group';
import { toPartyShares } from '../game/parties';
import { Fraction } from '../numbers/fraction';

const PROOF_FORMAT = 'costshare-proof/1';

const PROVABLE = ['nucleolus', 'prenucleolus'] as const;

/** A group by its members, or by those who are not in it. Players count from 0. */
type WrittenGroup = ({ members: readonly number[] } | { without: readonly number[] }) & {
  weight: string;
};

export interface ProofFile {
  format: typeof PROOF_FORMAT;
  rule: (typeof PROVABLE)[number];
  sense: Sense;
  players: string[];
  shares: string[];
  levels?: {
    margin: string;
    groups: WrittenGroup[];
    caps?: { player: number; weight: string }[];
  }[];
  theorem?: string;
  witness?: unknown;
}

export function requireProvable(rule: string): asserts rule is ProofFile['rule'] {
  if (PROVABLE.some((each) => each === rule)) return;
  throw new NotApplicableError(
    `A proof is written for the nucleolus and the prenucleolus, not for ${rule}.`,
  );
}

/** The proof behind a proved nucleolus or prenucleolus; null for a result that is not proved. */
export function toProofFile(
  game: Game,
  rule: string,
  { shares, argument, status }: Allocation,
): ProofFile | null {
  requireProvable(rule);
  if (status !== 'proved' || !argument) return null;
  const writeLevel = ({ margin, groups, caps }: Level) => ({
    margin: `${margin}`,
    groups: groups.map(({ group, weight }) => ({
      ...(2 * group.length <= game.size
        ? { members: group }
        : { without: complement(group, game.size) }),
      weight: `${weight}`,
    })),
    ...(caps.length > 0 && {
      caps: caps.map(({ player, weight }) => ({ player, weight: `${weight}` })),
    }),
  });
  return {
    format: PROOF_FORMAT,
    rule,
    sense: game.sense,
    players: game.parties.map(({ name }) => name),
    shares: toPartyShares(game, shares).map(String),
    ...('levels' in argument ? { levels: argument.levels.map(writeLevel) } : argument),
  };
}

/** What a proof file claims. Its shares are in the user's sign, one per party. */
export interface Claim extends Pick<ProofFile, 'rule' | 'sense' | 'players'> {
  shares: Fraction[];
  /** Reads the rest, for a game of so many players. Null if it names players that the game lacks. */
  argument(size: number): Argument | null;
}

/** Checks the form of a proof file, and nothing of its truth. */
export function readProofFile(value: unknown): Claim {
  const file = readObject(value, ['proof']);
  if (
    typeof file.format === 'string' &&
    file.format !== PROOF_FORMAT &&
    /^costshare-proof\/\d+$/.test(file.format)
  ) {
    throw new InputError(`${quote(file.format)} needs a newer version of Costshare`, ['format']);
  }
  readChoice(file.format, [PROOF_FORMAT], ['format']);
  return {
    rule: readChoice(file.rule, PROVABLE, ['rule']),
    sense: readChoice(file.sense, SENSES, ['sense']),
    players: each(file.players, ['players'], readText),
    shares: each(file.shares, ['shares'], readFraction),
    argument: (size) =>
      file.theorem === undefined
        ? readLevels(file.levels, size)
        : { theorem: readText(file.theorem, ['theorem']), witness: file.witness },
  };
}

function readLevels(value: unknown, size: number): Argument | null {
  let fits = true;
  const readPlayer = (player: unknown, place: Place): number => {
    if (typeof player !== 'number') throw new InputError("must be a player's number", place);
    fits &&= Number.isInteger(player) && player >= 0 && player < size;
    return player;
  };
  const readGroup = (item: unknown, place: Place) => {
    const row = readObject(item, place);
    const key = row.without === undefined ? 'members' : 'without';
    const listed = each(row[key], [...place, key], readPlayer).sort((a, b) => a - b);
    fits &&= listed.every((player, k) => player !== listed[k + 1]);
    const group = key === 'members' ? listed : complement(listed, size);
    return { group, weight: readFraction(row.weight, [...place, 'weight']) };
  };
  const readCap = (item: unknown, place: Place) => {
    const { player, weight } = readObject(item, place);
    return {
      player: readPlayer(player, [...place, 'player']),
      weight: readFraction(weight, [...place, 'weight']),
    };
  };
  const levels = each(value, ['levels'], (item, place) => {
    const { margin, groups, caps = [] } = readObject(item, place);
    return {
      margin: readFraction(margin, [...place, 'margin']),
      groups: each(groups, [...place, 'groups'], readGroup),
      caps: each(caps, [...place, 'caps'], readCap),
    };
  });
  return fits ? { levels } : null;
}

function each<T>(value: unknown, place: Place, read: (item: unknown, place: Place) => T): T[] {
  return readList(value, place).map((item, k) => read(item, [...place, k]));
}

/** Far more than any proof has needed; it keeps the arithmetic on a forged one quick. */
const MOST_CHARACTERS = 100_000;

function readFraction(value: unknown, place: Place): Fraction {
  const text = readText(value, place);
  if (text.length > MOST_CHARACTERS || !/^-?\d+(\/0*[1-9]\d*)?$/.test(text)) {
    throw new InputError(`${quote(text)} is not a whole number or a fraction such as "8/3"`, place);
  }
  return Fraction.fromString(text);
}
