/** The words that head columns, in the languages that spreadsheets most often come in. */
import { quote } from '../../errors';
import type { Sense } from '../../game/file';
import { foldName, nameFinder } from '../names';
import { ImportQuestion, namedChoices } from '../question';
import type { Reading } from '../reading';
import { isAmount } from './amounts';
import { textAt, type Row } from './sheet';

const anyWord = (words: string) => new RegExp(`(?<!\\p{L})(${words})(?!\\p{L})`, 'iu');

const COST = anyWord('costs?|expenses?|kosten|kostnad(er)?|coûts?|costes?|costos?|costi|custos?');
const GAIN = anyWord('gains?|profits?|savings?|revenues?|gewinn|vinst|winst|ganancia|lucro');
const LENGTH = anyWord('length|distance|länge|longueur|longitud');
const VALUE = anyWord('values?|amount|payoff|worth|weight|price|v|c|wert|valeur|valor|värde');

export const GROUP_HEADER = anyWord(
  'coalitions?|groups?|members?|players?|subsets?|koalition|gruppe|grupp|groupe|grupo|coalición',
);
export const FROM_HEADER =
  /^(from|source|src|start|origin|tail|u|i|von|de|från|node ?[1a])( ?(node|id))?$/;
export const TO_HEADER =
  /^(to|target|dst|end|destination|head|v|j|nach|à|till|node ?[2b])( ?(node|id))?$/;

/** A header in lower case, with spaces for underscores and without a closing colon. */
export const headerWord = (header: Row, column: number): string =>
  foldName(textAt(header, column).slice(0, 200).replace(/[_:*]/g, ' '));

/** "Cost" and "profit" settle the sense. "Value" does not, nor does "cost savings". */
export function senseOfHeader(text: string): Sense | undefined {
  const [isCost, isGain] = [COST.test(text), GAIN.test(text)];
  return isCost === isGain ? undefined : isCost ? 'cost' : 'gain';
}

export const isLengthHeader = (text: string): boolean => LENGTH.test(text);

export const isAmountHeader = (text: string): boolean =>
  [COST, GAIN, VALUE, LENGTH].some((words) => words.test(text));

/** "EUR" from "Cost (EUR)". */
export const unitOfHeader = (text: string): string | undefined =>
  /[([]([^()[\]]{1,20})[)\]]$/.exec(text.length > 5 ? text : '')?.[1].trim();

/** The column with the amounts: the one asked for, the one whose header says so, or the only one. */
export function findAmountColumn(
  header: Row,
  body: readonly Row[],
  candidates: readonly number[],
  { options }: Reading,
): number | undefined {
  const titles = candidates.map((column) => textAt(header, column));
  const ask = (text: string, among: readonly number[]) =>
    new ImportQuestion({
      option: 'column',
      text,
      choices: namedChoices(among.map((column) => textAt(header, column))),
      row: header.number,
    });
  if (options.column !== undefined) {
    const index = nameFinder(titles)(options.column);
    if (index === undefined) throw ask(`no column is headed ${quote(options.column)}.`, candidates);
    return candidates[index];
  }
  const sample = body.slice(0, 50);
  const headed = (words: RegExp) => (column: number) => words.test(headerWord(header, column));
  const tests = [
    ...(options.price === undefined ? [] : [headed(LENGTH)]),
    (column: number) => headed(COST)(column) || headed(GAIN)(column),
    (column: number) => isAmountHeader(headerWord(header, column)),
    (column: number) =>
      textAt(header, column) !== '' && sample.some(({ cells }) => isAmount(cells[column])),
  ];
  for (const test of tests) {
    const found = candidates.filter(test);
    if (found.length > 1) throw ask('more than one column may hold the amounts.', found);
    if (found.length === 1) return found[0];
  }
  return candidates.at(-1);
}

/** A header is looked for in so many rows. */
export const HEADER_DEPTH = 30;
