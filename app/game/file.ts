/**
 * The game file as plain data: what editors change, the library stores and importers produce.
 * It keeps every amount as typed and every key that it does not know. `buildGame` validates it.
 */
import type { Amount } from '../numbers/amount';

export const GAME_FORMAT = 'costshare/1';

export const SENSES = ['cost', 'gain'] as const;
export const ORDERS = ['binary', 'size-lex', 'size-binary', 'dictionary'] as const;
export const MISSING = ['ignore', 'best-split'] as const;
export const ROUTINGS = ['shared', 'shortest-path', 'own'] as const;

export type Sense = (typeof SENSES)[number];
export type Order = (typeof ORDERS)[number];
export type Missing = (typeof MISSING)[number];
export type Routing = (typeof ROUTINGS)[number];

/** Any object of the file may carry further keys. */
interface Open {
  [key: string]: unknown;
}

export interface PlayerObject extends Open {
  name: string;
}

export type PlayerEntry = string | PlayerObject;

export interface FileBase extends Open {
  format: typeof GAME_FORMAT;
  name?: string;
  unit?: string;
  notes?: string;
  citation?: string;
}

export interface TableFile extends FileBase {
  kind: 'table';
  sense: Sense;
  players: PlayerEntry[];
  /** With `missing`, a null amount marks a group that is not listed; in `values` too. */
  coalitions?: (Open & { members: string[]; value: Amount | null })[];
  order?: Order;
  values?: (Amount | null)[];
  missing?: Missing;
}

/** Where a node is drawn. It has no bearing on costs. */
export interface NodePosition {
  node: string;
  x: number;
  y: number;
}

export interface NetworkFile extends FileBase {
  kind: 'network';
  source: string;
  routing: Routing;
  players?: PlayerEntry[];
  edges: (Open & { from: string; to: string; cost: Amount })[];
  positions?: NodePosition[];
}

export type Curve = [Amount, Amount][] | { coefficient: Amount; exponent: Amount };

export interface FacilitiesFile extends FileBase {
  kind: 'facilities';
  players: (PlayerObject & { demand: Amount })[];
  facilities: (Open & { name: string; users?: string[]; fixed?: Amount; curve: Curve })[];
}

export interface AirportFile extends FileBase {
  kind: 'airport';
  players: (PlayerObject & { cost: Amount; count?: Amount })[];
}

export interface BankruptcyFile extends FileBase {
  kind: 'bankruptcy';
  estate: Amount;
  players: (PlayerObject & { claim: Amount })[];
}

export interface VotingFile extends FileBase {
  kind: 'voting';
  quota: Amount;
  players: (PlayerObject & { weight: Amount })[];
}

export type Pair = Open & { from: string; to: string; value: Amount };

export interface AssignmentFile extends FileBase {
  kind: 'assignment';
  players: (PlayerObject & { side: 'buyer' | 'seller' })[];
  pairs: Pair[];
  positions?: NodePosition[];
}

export interface MatchingFile extends FileBase {
  kind: 'matching';
  players: PlayerEntry[];
  pairs: Pair[];
  positions?: NodePosition[];
}

export type GameFile =
  | TableFile
  | NetworkFile
  | FacilitiesFile
  | AirportFile
  | BankruptcyFile
  | VotingFile
  | AssignmentFile
  | MatchingFile;

export const playerName = (entry: PlayerEntry): string =>
  typeof entry === 'string' ? entry : entry.name;
