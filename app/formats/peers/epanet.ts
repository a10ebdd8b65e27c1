/**
 * A water network in EPANET's `.inp` format. A pipe costs its length times a price; pumps and
 * valves join their nodes for nothing; the reservoirs together are the source.
 */
import { InputError, quote } from '../../errors';
import type { NetworkFile, NodePosition } from '../../game/file';
import { formatAmount, parseAmount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';
import { checkLinkCount, priceLengths, toNetworkFile, type Link } from '../network';
import { ImportQuestion, namedChoices, rowError } from '../question';
import type { Reading } from '../reading';
import { toAmount } from '../sheets/amounts';
import { showRows } from '../sheets/sheet';

interface Line {
  number: number;
  cells: string[];
}
type Sections = (name: string) => Line[];

const US_FLOW_UNITS = ['CFS', 'GPM', 'MGD', 'IMGD', 'AFD'];

function splitSections(text: string): Sections {
  const sections = new Map<string, Line[]>();
  let current: Line[] = [];
  for (const [k, line] of text.split(/\r\n?|\n/).entries()) {
    const fields = line.split(';', 1)[0].match(/"[^"]*"|\S+/g);
    if (!fields) continue;
    const name = /^\[(\w+)\]/.exec(fields[0])?.[1].toUpperCase();
    if (name === 'END') break;
    if (name) sections.set(name, (current = sections.get(name) ?? []));
    else current.push({ number: k + 1, cells: fields.map((f) => f.replace(/^"(.*)"$/, '$1')) });
  }
  return (name) => sections.get(name) ?? [];
}

function numberAt({ cells, number }: Line, field: number, what: string): Fraction {
  const text = cells[field] ?? '';
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text))
    return parseAmount(toAmount(text, number));
  const fault = text === '' ? 'is missing' : `is ${quote(text)}, which is not a number`;
  throw rowError(number, `the ${what} of ${quote(cells[0])} ${fault}.`);
}

/** The line of `[OPTIONS]` that starts with these words. */
const optionLine = (sections: Sections, words: string) =>
  sections('OPTIONS')
    .filter(({ cells }) => `${cells.join(' ').toUpperCase()} `.startsWith(`${words} `))
    .at(-1);

/** Every node, in the file's order, with its demand. */
function readDemands(sections: Sections): Map<string, Fraction> {
  const demands = new Map<string, Fraction>();
  for (const section of ['JUNCTIONS', 'RESERVOIRS', 'TANKS']) {
    for (const line of sections(section)) {
      const [id] = line.cells;
      if (demands.has(id)) throw rowError(line.number, `the node ${quote(id)} is defined twice.`);
      const hasDemand = section === 'JUNCTIONS' && line.cells.length > 2;
      demands.set(id, hasDemand ? numberAt(line, 2, 'demand') : Fraction.ZERO);
    }
  }
  const replaced = new Map<string, Fraction>();
  for (const line of sections('DEMANDS')) {
    const [id] = line.cells;
    if (!demands.has(id)) throw rowError(line.number, `${quote(id)} is not a node.`);
    replaced.set(id, numberAt(line, 1, 'demand').add(replaced.get(id) ?? Fraction.ZERO));
  }
  const multiplier = optionLine(sections, 'DEMAND MULTIPLIER');
  const factor = multiplier ? numberAt(multiplier, 2, 'multiplier') : Fraction.ONE;
  return new Map([...demands, ...replaced].map(([id, demand]) => [id, demand.mul(factor)]));
}

function readLinks(sections: Sections, nodes: ReadonlyMap<string, unknown>): Link[] {
  return ['PIPES', 'PUMPS', 'VALVES'].flatMap((section) => {
    checkLinkCount(sections(section).length);
    return sections(section).map((line) => {
      const [id, from = '', to = ''] = line.cells;
      const fault = (text: string) => rowError(line.number, `the link ${quote(id)} ${text}.`);
      const stray = [from, to].find((end) => !nodes.has(end));
      if (stray !== undefined) throw fault(`ends at ${quote(stray)}, which is not a node`);
      if (from === to) throw fault('joins a node to itself');
      if (section !== 'PIPES') return { from, to, cost: 0, row: line.number };
      const length = numberAt(line, 3, 'length');
      if (length.sign <= 0) throw fault('must be longer than 0');
      return { from, to, cost: formatAmount(length), row: line.number };
    });
  });
}

/** The source's name, and the nodes that it stands for. */
function findSupply(sections: Sections, nodes: ReadonlyMap<string, unknown>, reading: Reading) {
  const shortTanks = sections('TANKS').filter(({ cells }) => cells.length <= 3);
  const reservoirs = [...sections('RESERVOIRS'), ...shortTanks].map(({ cells }) => cells[0]);
  const { source } = reading.options;
  if (source !== undefined && (source !== 'source' || nodes.has(source))) {
    return { source, merged: new Set<string>(), reservoirs };
  }
  if (reservoirs.length === 0) {
    const tanks = sections('TANKS').map(({ cells }) => cells[0]);
    const choices = namedChoices([...new Set([...tanks, ...nodes.keys()])]);
    const text = 'The network has no reservoir. Which node is the source?';
    throw new ImportQuestion({ option: 'source', text, choices });
  }
  const named = reservoirs.slice(0, 8).map(quote).join(', ');
  reading.notes.push(
    reservoirs.length > 1
      ? `The ${reservoirs.length} reservoirs (${named}) are together the source.`
      : `The reservoir ${named} is the source.`,
  );
  const name = nodes.has('source') ? reservoirs[0] : 'source';
  return { source: name, merged: new Set(reservoirs), reservoirs };
}

function priceQuestion(sections: Sections): ImportQuestion {
  const flow = optionLine(sections, 'UNITS')?.cells[1]?.toUpperCase() ?? 'GPM';
  const length = US_FLOW_UNITS.includes(flow) ? 'foot' : 'metre';
  const text = `An EPANET file has lengths but no costs. What does a ${length} of pipe cost?`;
  return new ImportQuestion({ option: 'price', text, choices: [] });
}

export function readEpanet(text: string, reading: Reading): NetworkFile {
  const { options, notes } = reading;
  const sections = splitSections(text);
  showRows(sections('PIPES'), reading);
  const demands = readDemands(sections);
  const links = readLinks(sections, demands);
  const { source, merged, reservoirs } = findSupply(sections, demands, reading);
  if (options.price === undefined) throw priceQuestion(sections);
  const unit = priceLengths(links, options.price, reading);

  const nameOf = (id: string) => (merged.has(id) ? source : id);
  const joined = links
    .map((link) => ({ ...link, from: nameOf(link.from), to: nameOf(link.to) }))
    .filter(({ from, to }) => from !== to);
  const file = toNetworkFile(joined, { routing: 'shared', source, unit }, reading);
  const linked = new Set(joined.flatMap(({ from, to }) => [from, to]));
  const unlinked = [...demands.keys()].filter((id) => !linked.has(nameOf(id)));
  if (unlinked.length > 0) notes.push(`Nodes with no link (${unlinked.length}) were left out.`);
  const statuses = [...sections('PIPES'), ...sections('STATUS')];
  if (statuses.some(({ cells }) => cells.slice(1).some((cell) => /^(closed|cv)$/i.test(cell)))) {
    notes.push('Closed and one-way pipes count like any other: they have been built.');
  }

  const unpaid = new Set([file.source, ...reservoirs, ...unlinked]);
  const players = [...demands]
    .filter(
      ([id, demand]) => !unpaid.has(id) && (options.junctions !== 'demand' || demand.sign > 0),
    )
    .map(([name, demand]) => ({ name, demand: toAmount(formatAmount(demand)) }));
  if (players.length === 0) throw new InputError('No node is left to pay for the network.');
  const positions = readPositions(sections, nameOf).filter(({ node }) => linked.has(node));
  const { edges, ...head } = file;
  return { ...head, players, edges, ...(positions.length > 0 && { positions }) };
}

/** A merged source is drawn where the first of its reservoirs is. */
function readPositions(sections: Sections, nameOf: (id: string) => string): NodePosition[] {
  const positions = new Map<string, NodePosition>();
  for (const line of sections('COORDINATES')) {
    const node = nameOf(line.cells[0]);
    const [x, y] = [1, 2].map((field) => numberAt(line, field, 'coordinate').toNumber());
    if (!positions.has(node)) positions.set(node, { node, x, y });
  }
  return [...positions.values()];
}
