/** Games from files and to files. The bytes come from, and go to, files that the user chose. */
import * as v from 'valibot';
import { formatGameJson } from '../../app/formats/game-json';
import type { ImportOptions } from '../../app/formats/options';
import { buildGame } from '../../app/kinds/index';
import { gameJob, job } from './job';

const Source = v.object({
  name: v.string(),
  bytes: v.instance(Uint8Array) as v.GenericSchema<Uint8Array>,
});

/** The importer checks the values of its own options. */
const Options = v.record(v.string(), v.optional(v.union([v.string(), Source])));

export const tryImport = job(
  { source: Source, options: v.optional(v.custom<ImportOptions>((value) => v.is(Options, value))) },
  async ({ source, options }) => {
    const { tryImport } = await import('../../app/formats/import');
    return tryImport(source, options);
  },
);

/** A game file that needs no questions asked: it is read, and must be valid. */
export const readGame = job({ source: Source }, async ({ source }) => {
  const { importGame } = await import('../../app/formats/import');
  const { file } = await importGame(source);
  buildGame(file);
  return { file };
});

export const gameJson = gameJob({}, (_, { file }) => formatGameJson(file));
