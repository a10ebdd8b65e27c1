import type { ProjectEntry } from '../../main/library/records';

/** Without capitals and accents, so that "skane" finds "Skåne". */
const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The projects that have each word of the query in a name, a note or a player. */
export function searchProjects(projects: readonly ProjectEntry[], query: string): ProjectEntry[] {
  const wanted = plain(query).match(/\S+/g) ?? [];
  return projects.filter(({ name, scenarios }) => {
    const texts = [name, ...scenarios.flatMap((scenario) => [scenario.name, scenario.words])];
    return wanted.every((word) => texts.some((text) => plain(text).includes(word)));
  });
}
