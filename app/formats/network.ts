/** From links as a file lists them to a network file: its nodes, its source and its routing. */
import { InputError, LimitError, quote } from '../errors';
import { GAME_FORMAT, type NetworkFile, type Routing } from '../game/file';
import { LIMITS } from '../limits';
import { amountText, formatAmount, parseAmount, type Amount } from '../numbers/amount';
import { readingsOf, settledReading } from './local-amount';
import { foldName, nameFinder, numberedNames } from './names';
import { choicesOf, ImportQuestion, namedChoices, rowError } from './question';
import type { Reading } from './reading';
import { toAmount } from './sheets/amounts';

export interface Link {
  from: string;
  to: string;
  cost: Amount;
  row?: number;
}

/** What mcstprules, R and MATLAB write where two nodes have no link. */
export const NO_LINK = /^\+?(inf|infinity|∞)$/i;

export const ROUTING_WORDS: Record<Routing, string> = {
  shared: 'a group may use any link and pays for each once',
  'shortest-path': 'a group links its members by shortest paths',
  own: 'a group uses only the links among its members and the source',
};

export function checkLinkCount(count: number): void {
  if (count > LIMITS.edges) throw new LimitError(`A network holds up to ${LIMITS.edges} edges.`);
}

/** `nodes` sets the order of the players where the file has one, as a matrix does. */
export function toNetworkFile(
  links: readonly Link[],
  found: { routing: Routing; source?: string; nodes?: readonly string[]; unit?: string },
  { options, notes }: Reading,
): NetworkFile {
  checkLinkCount(links.length);
  const edges: NetworkFile['edges'] = [];
  const ends = new Set<string>();
  for (const { from, to, cost, row } of links) {
    if (isNegative(cost))
      throw rowError(row, `the cost from ${quote(from)} to ${quote(to)} is negative.`);
    if (from === to) continue;
    edges.push({ from, to, cost });
    ends.add(from).add(to);
  }
  if (edges.length === 0) throw new InputError('The file lists no link between two nodes.');
  if (edges.length < links.length) notes.push('Links from a node to itself were left out.');

  const nodes = found.nodes ?? [...ends];
  const source = findSource(nodes, options.source ?? found.source ?? 'source');
  const routing = options.routing ?? found.routing;
  if (!options.routing) {
    notes.push(`Routing is ${routing}: ${ROUTING_WORDS[routing]} (--routing changes it).`);
  }
  return {
    format: GAME_FORMAT,
    ...(found.unit && { unit: found.unit }),
    kind: 'network',
    source,
    routing,
    ...(found.nodes && { players: nodes.filter((node) => node !== source) }),
    edges,
  };
}

const isNegative = (cost: Amount) =>
  typeof cost === 'number'
    ? cost < 0
    : amountText(cost).includes('-') && parseAmount(cost).sign < 0;

/** Where nodes have no names, the first is the source: "source", or "0" if nodes go by number. */
export function unlabelledNodes(count: number, { options }: Reading): string[] {
  return [/^\d+$/.test(options.source ?? '') ? '0' : 'source', ...numberedNames(count - 1)];
}

function findSource(nodes: readonly string[], name: string): string {
  if (nodes.includes(name)) return name;
  const index = nameFinder(nodes)(name);
  if (index !== undefined) return nodes[index];
  throw new ImportQuestion({
    option: 'source',
    text: `No node is named ${quote(name)}. Which node is the source?`,
    choices: namedChoices(nodes),
  });
}

/** Gives each node one spelling. "Ash" and "ash" may be one node or two, so that is asked. */
export function unifyCapitals(links: readonly Link[], { options }: Reading): void {
  if (options.capitals === 'distinguish') return;
  const spellings = new Map<string, string>();
  const spell = (name: string, row?: number) => {
    const key = foldName(name);
    const first = spellings.get(key);
    if (first === undefined) spellings.set(key, name);
    else if (first !== name && key !== 'source' && !options.capitals) {
      throw new ImportQuestion({
        option: 'capitals',
        text: `${quote(name)} and ${quote(first)} differ only in letter case. Are they one node?`,
        choices: choicesOf({ ignore: 'One node', distinguish: 'Two nodes' }),
        row,
      });
    }
    return first ?? name;
  };
  for (const link of links) {
    link.from = spell(link.from, link.row);
    link.to = spell(link.to, link.row);
  }
}

/** Turns lengths into costs, exactly. A price such as `85 €` also gives the unit. */
export function priceLengths(links: readonly Link[], price: string, { options }: Reading) {
  const readings = readingsOf(price);
  const text = settledReading(
    readings,
    options.decimal ?? (price.includes(',') ? undefined : 'point'),
  );
  if (text === undefined) {
    throw new InputError(`${quote(price)} is not one clear amount; write it as 1234.5`, [
      '--price',
    ]);
  }
  const rate = parseAmount(text, ['--price']);
  if (rate.sign < 0) throw new InputError('must not be negative', ['--price']);
  for (const link of links) {
    link.cost = toAmount(formatAmount(parseAmount(link.cost).mul(rate)), link.row);
  }
  return readings.currency;
}
