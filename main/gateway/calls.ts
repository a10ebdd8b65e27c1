/** All that passes between the window and the main process. No call takes a path or a URL. */
import * as v from 'valibot';
import type { CommandId } from '../../app/desktop/commands';
import type { Outcome } from '../../app/desktop/failure';
import { GAME_KEYS, TEXT_KEYS, type Parcel } from '../../app/desktop/parcel';
import type { ImportSource } from '../../app/formats/options';
import type { Scenario } from '../library/library';
import { Answer, Content, Item, Packed } from '../library/records';
import type { ProjectEntry, VersionEntry } from '../library/records';
import type { ShelfState } from '../library/shelf';
import { Preferences } from '../preferences';
import type { JobUpdate } from '../workers/messages';

const nothing = v.void();
const id = v.pipe(v.number(), v.safeInteger());
const name = v.pipe(v.string(), v.nonEmpty());
const bytes = v.instance(Uint8Array) as v.GenericSchema<Uint8Array>;
const exactly = v.strictObject;

export const REQUESTS = {
  start: nothing,
  setPreferences: Preferences,
  setGameOpen: v.boolean(),
  editText: v.picklist(['undo', 'redo']),
  closeWindow: nothing,

  runJob: exactly({
    id,
    name,
    input: exactly({
      rest: v.unknown(),
      games: v.record(v.picklist(GAME_KEYS), Packed),
      texts: v.optional(v.record(v.picklist(TEXT_KEYS), v.string())),
    }),
  }),
  endJob: exactly({ id, ending: v.picklist(['stop', 'discard']) }),

  chooseFile: nothing,
  takeHandedFile: nothing,
  saveFile: exactly({ name, data: v.union([v.string(), bytes]) }),
  savePdf: exactly({ name, html: v.string() }),
  copy: v.partial(exactly({ text: v.string(), png: bytes })),
  readClipboard: nothing,

  /** A number is a place in the list of recent libraries. */
  chooseLibrary: v.union([v.picklist(['new', 'open', 'again', 'backup', 'handed']), id]),
  /** Opens the library that was last chosen. */
  switchLibrary: nothing,
  backUpLibrary: nothing,
  listProjects: nothing,
  addScenario: exactly({
    project: v.union([id, name]),
    name,
    ...Content.entries,
    ...Answer.entries,
  }),
  readScenario: id,
  saveContent: exactly({ scenario: id, label: v.string(), ...Content.entries }),
  saveAnswer: exactly({ scenario: id, ...Answer.entries }),
  listVersions: id,
  readVersion: id,
  pinVersion: id,
  rename: exactly({ item: Item, name }),
  duplicateProject: exactly({ id, name }),
  setBinned: exactly({ item: Item, binned: v.boolean() }),
  emptyBin: nothing,
};

/** The calls that have something to say in return. Null means that the user cancelled. */
interface Replies {
  start: { preferences: Preferences; shelf: ShelfState };
  runJob: Parcel;
  chooseFile: ImportSource | null;
  /** The next file that the system asked the app to open; null when there is none. */
  takeHandedFile: ImportSource | 'library' | null;
  saveFile: string | null;
  savePdf: string | null;
  readClipboard: string;
  chooseLibrary: boolean;
  switchLibrary: ShelfState;
  backUpLibrary: string | null;
  listProjects: ProjectEntry[];
  addScenario: number;
  readScenario: Scenario;
  listVersions: VersionEntry[];
  readVersion: Content;
}

/** What the main process tells the window unasked. */
export interface Events {
  command: CommandId;
  openRecent: number;
  fileHanded: null;
  jobUpdate: JobUpdate & { id: number };
  closeAsked: null;
}

export type CallName = keyof typeof REQUESTS;
export type Request<Name extends CallName> = v.InferOutput<(typeof REQUESTS)[Name]>;
export type Reply<Name extends CallName> = Name extends keyof Replies ? Replies[Name] : void;

export type Handlers = {
  [Name in CallName]: (request: Request<Name>) => Reply<Name> | Promise<Reply<Name>>;
};

/** `window.gateway` */
export interface Gateway {
  calls: { [Name in CallName]: (request: Request<Name>) => Promise<Outcome<Reply<Name>>> };
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
}
