/** What the app remembers between runs, outside any library. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import * as v from 'valibot';
import { writeFileSafely } from '../app/formats/write-file';
import { Preferences } from './preferences';

const Bounds = v.object({ x: v.number(), y: v.number(), width: v.number(), height: v.number() });

const Settings = v.object({
  ...Preferences.entries,
  /** The most recent first. */
  libraries: v.fallback(v.array(v.string()), []),
  /** Where file dialogs start. */
  folder: v.fallback(v.nullable(v.string()), null),
  bounds: v.fallback(v.nullable(Bounds), null),
  maximized: v.fallback(v.boolean(), false),
});
type Settings = v.InferOutput<typeof Settings>;

const path = () => join(app.getPath('userData'), 'settings.json');

function load(): Settings {
  try {
    return v.parse(Settings, JSON.parse(readFileSync(path(), 'utf8')));
  } catch {
    return v.parse(Settings, {});
  }
}

let current: Settings | undefined;

export const settings = (): Readonly<Settings> => (current ??= load());

export function remember(changes: Partial<Settings>): void {
  current = { ...settings(), ...changes };
  try {
    writeFileSafely(path(), JSON.stringify(current, null, 2));
  } catch {
    // Settings are a convenience: a disk that refuses them must not interrupt the work.
  }
}
