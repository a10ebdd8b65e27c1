import type { GameFile } from '../../app/game/file';
import { runJob } from '../jobs';
import type { KindName } from './kinds';

export interface Example {
  /** The file's name in resources/examples. */
  id: string;
  kind: KindName;
  title: string;
  text: string;
}

const example = (id: string, kind: KindName, title: string, text: string): Example => ({
  id,
  kind,
  title,
  text,
});

export const EXAMPLES = [
  example('skane', 'table', 'Skåne water supply', 'Six groups of Swedish towns build one system.'),
  example('heating', 'network', 'District heating', 'Eight sites share the pipes from one plant.'),
  example('sewage', 'facilities', 'Sewage works', 'Five towns share a plant and two sewers.'),
  example(
    'birmingham',
    'airport',
    'Birmingham runway',
    'Landing fees for eleven types of aircraft.',
  ),
  example('talmud', 'bankruptcy', 'Three widows', 'Claims of 600 on an estate of 200.'),
  example(
    'catalonia',
    'voting',
    'Parliament of Catalonia',
    'What the seats of seven parties are worth.',
  ),
  example('houses', 'assignment', 'House market', 'Three sellers and two buyers split the gains.'),
  example('hauliers', 'matching', 'Return loads', 'Six hauliers pair up to avoid empty runs.'),
];

const TEXTS = import.meta.glob<string>('../../resources/examples/*.game.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export async function loadExample({ id }: Example): Promise<GameFile> {
  const name = `${id}.game.json`;
  const bytes = new TextEncoder().encode(TEXTS[`../../resources/examples/${name}`]);
  return (await runJob('readGame', { source: { name, bytes } })).file;
}
