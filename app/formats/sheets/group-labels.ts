/** The members in a label such as `A+B`, `{A, B}`, `['A', 'B']` or `AB`. */
import { nameFinder, tidyName } from '../names';

/** The ways to join names, in two tiers: a space or a hyphen also stands inside many a name. */
const JOINERS: readonly (readonly (string | RegExp)[])[] = [
  ['+', ',', ';', '|', '&', '/', ' + ', ', ', ' & ', ' - ', /[+,;|]/, /[+,;|&]| and /i],
  [/ (?:and|und|och|et|y) /i, '-', ' ', '_', ':', ''],
];
const SAMPLE = 300;
/** A joiner that explains this part of a long list needs no rival tried. */
const SURE = 0.995;
const NOBODY = /^(∅|ø|empty|empty set|set\(\)|frozenset\(\))?$/i;
const WRAPPED = /^(?:frozenset|set|[cv])?(?:\((.*)\)|\{(.*)\}|\[(.*)\])$/s;
const QUOTED = /'([^']*)'|"([^"]*)"/g;

/** A label without its brackets; or its names, where each stands in quotation marks. */
function unwrap(label: string, depth = 0): string | string[] {
  const match = depth < 2 && WRAPPED.exec(label);
  const inner = match && (match[1] ?? match[2] ?? match[3]).trim();
  // In "(A) + (B)" the outer brackets are no pair.
  if (inner === null || inner === false || /^[^([{]*[)\]}]/.test(inner)) return label;
  if (/^['"]/.test(inner) && /^[\s,]*$/.test(inner.replace(QUOTED, ''))) {
    return Array.from(inner.matchAll(QUOTED), (name) => tidyName(name[1] ?? name[2]));
  }
  return unwrap(inner.replace(/,$/, ''), depth + 1);
}

const holds = (label: string, joiner: string | RegExp) =>
  joiner === ''
    ? label.length > 1
    : typeof joiner === 'string'
      ? label.includes(joiner)
      : joiner.test(label);

const split = (label: string, joiner: string | RegExp) =>
  label.split(joiner).map((name) => name.trim());

/** How many labels this joiner explains as lists of names that also stand alone. */
function scoreOf(labels: readonly string[], joiner: string | RegExp): number {
  const [joined, alone]: string[][] = [[], []];
  for (const label of labels) (holds(label, joiner) ? joined : alone).push(label);
  if (joined.length === 0) return 0;
  const find = nameFinder(alone);
  const step = Math.ceil(joined.length / SAMPLE);
  const names = joined.filter((_, k) => k % step === 0).flatMap((label) => split(label, joiner));
  const known = names.filter((name) => find(name) !== undefined).length / names.length;
  return joiner === '' && known < 0.75 ? 0 : joined.length * known;
}

function findJoiner(labels: readonly string[]): string | RegExp | undefined {
  let best: { joiner?: string | RegExp; score: number } = { score: 0 };
  for (const tier of JOINERS) {
    for (const joiner of tier) {
      const score = scoreOf(labels, joiner);
      if (score > best.score) best = { joiner, score };
      if (score > SURE * labels.length) return joiner;
    }
    if (best.score > 0) break;
  }
  return best.joiner;
}

/** A reader of the names in the label at an index. All labels together show how names are joined. */
export function labelReader(written: readonly string[]): (index: number) => string[] {
  const labels = written.map((text) => {
    const label = unwrap(tidyName(text));
    return typeof label === 'string' && label !== 'Ø' && NOBODY.test(label) ? [] : label;
  });
  const joiner = findJoiner(labels.filter((label) => typeof label === 'string'));
  return (index) => {
    const label = labels[index];
    if (typeof label !== 'string') return label;
    return joiner === undefined ? [label] : split(label, joiner);
  };
}
