/**
 * A game file as a list of JSON texts: a head, then slices of its long lists.
 *
 * Texts cross process boundaries as plain copies of memory, where a million objects would block
 * for seconds. Packing and unpacking pause between slices, an edit packs only the slices that it
 * touched, and the library stores a slice once however many versions hold it.
 */
import type { GameFile } from '../game/file';

export type PackedGame = string[];

/** The file with its long lists left empty, and each one's key and number of slices. */
interface Head {
  file: GameFile;
  lists: [key: string, slices: number][];
}

interface Slice {
  items: readonly unknown[];
  text: string;
}

const SLICE_LENGTH = 4096;
const WORK_MILLISECONDS = 12;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** A function to await often, which lets other tasks run when this one has had its turn. */
function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < WORK_MILLISECONDS) return;
    await nextTask();
    since = performance.now();
  };
}

/** The slices of the list that each key last held. */
const lastSlices = new Map<string, Slice[]>();

async function sliceList(key: string, list: readonly unknown[]): Promise<Slice[]> {
  // The edit that asks for this has already had a long turn.
  await nextTask();
  const pause = pacer();
  const known = lastSlices.get(key) ?? [];
  const slices: Slice[] = [];
  for (let start = 0; start < list.length; start += SLICE_LENGTH) {
    const items = list.slice(start, start + SLICE_LENGTH);
    const old: Slice | undefined = known[slices.length];
    const same = old?.items.length === items.length && items.every((x, i) => x === old.items[i]);
    slices.push(same ? old : { items, text: JSON.stringify(items) });
    await pause();
  }
  lastSlices.set(key, slices);
  return slices;
}

async function pack(file: GameFile): Promise<PackedGame> {
  const head: Head = { file, lists: [] };
  const texts: string[] = [];
  for (const [key, value] of Object.entries(file)) {
    if (!Array.isArray(value) || value.length <= SLICE_LENGTH) continue;
    const slices = await sliceList(key, value);
    head.file = { ...head.file, [key]: [] };
    head.lists.push([key, slices.length]);
    texts.push(...slices.map((slice) => slice.text));
  }
  return [JSON.stringify(head), ...texts];
}

const packings = new WeakMap<GameFile, Promise<PackedGame>>();

/** The file and all that it holds must never change afterwards. */
export function packGame(file: GameFile): Promise<PackedGame> {
  if (!packings.has(file)) packings.set(file, pack(file));
  return packings.get(file)!;
}

export async function unpackGame(packed: PackedGame): Promise<GameFile> {
  const pause = pacer();
  const { file, lists }: Head = JSON.parse(packed[0]);
  let next = 1;
  for (const [key, count] of lists) {
    const list = file[key] as unknown[];
    for (const text of packed.slice(next, (next += count))) {
      list.push(...JSON.parse(text));
      await pause();
    }
  }
  return file;
}

/** The file without its long lists, which costs next to nothing. */
export const outlineOf = (packed: PackedGame): GameFile => (JSON.parse(packed[0]) as Head).file;
