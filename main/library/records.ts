/** What goes into a library and what comes out of it. */
import * as v from 'valibot';
import type { GameFile } from '../../app/game/file';
import type { Solution } from '../../app/solution';
import { Choice } from '../jobs/choice';

export const Packed = v.pipe(v.array(v.string()), v.nonEmpty());

/** A split that somebody suggested, with its amounts as typed. */
export const Proposal = v.object({
  name: v.string(),
  shares: v.array(v.object({ player: v.string(), amount: v.string() })),
});
export type Proposal = v.InferOutput<typeof Proposal>;

/** What a version holds. */
export const Content = v.object({ game: Packed, proposals: v.array(Proposal) });
export type Content = v.InferOutput<typeof Content>;

export const Answer = v.object({
  choice: Choice,
  result: v.nullable(
    v.custom<Solution>((value) => v.is(v.object({ shares: v.array(v.unknown()) }), value)),
  ),
});
export type Answer = v.InferOutput<typeof Answer>;

export const Item = v.object({ type: v.picklist(['project', 'scenario']), id: v.number() });
export type Item = v.InferOutput<typeof Item>;

export interface ScenarioEntry {
  id: number;
  name: string;
  /** When it was put in the bin. */
  binned: number | null;
  kind: GameFile['kind'];
  saved: number;
  words: string;
}

export interface ProjectEntry {
  id: number;
  name: string;
  binned: number | null;
  scenarios: ScenarioEntry[];
}

export interface VersionEntry {
  id: number;
  saved: number;
  label: string;
  pinned: 0 | 1;
}
