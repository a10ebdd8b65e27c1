/** How the shares were found, and how far they can be trusted. */
import { version } from '../../../package.json';
import { METHODS, RULES } from '../../rules/catalogue';
import { counted } from '../../text/amounts';
import { note, paragraph, type Block, type Fact } from '../model';
import type { Subject } from '../subject';

const METHOD_TITLES = new Map([
  ...Object.entries(METHODS),
  ['formula', 'A formula'],
  ['table', 'A sum over all groups'],
  ['sampling', 'Sampling'],
  ['decomposition', 'Decomposition into groups with equal ratios'],
  ['balanced-surpluses', 'Balanced surpluses'],
  ['megiddo', 'Megiddo’s algorithm for trees'],
]);

const NUCLEOLUS =
  'Any group of players could leave and go it alone. Its margin is what it wins by staying. Among the splits in which no single player is worse off than alone, the nucleolus makes the smallest margin as large as it can be, then the next smallest, and so on. Exactly one split does this, and it is stable whenever any split is (Schmeidler, 1969).';

export function statusOf({ solution }: Subject): {
  word: string;
  remark: string;
  sentence: string;
} {
  const { status, tolerance, gap } = solution;
  if (status === 'proved') {
    return { word: 'Proved', remark: 'in exact fractions', sentence: 'The shares are exact.' };
  }
  if (status === 'numerical') {
    const within = tolerance?.toPrecision(2);
    const sentence = `The shares are not exact: each may be off by ${within}.`;
    return { word: 'Numerical', remark: `within ${within}`, sentence };
  }
  const rest = gap === undefined ? '' : ` A margin might still rise by ${gap.toPrecision(3)}.`;
  const sentence = `The run was stopped early: these are the best shares so far, not the final ones.${rest}`;
  return { word: 'Stopped', remark: 'not final', sentence };
}

function proofOf({ solution, argument }: Subject): string {
  if (solution.status !== 'proved') return 'None.';
  if (!argument) return 'The shares follow from the rule’s definition, in exact arithmetic.';
  const how =
    'levels' in argument
      ? `Kohlberg’s criterion (1971), on ${counted(argument.levels.length, 'level')} of margins`
      : 'a theorem for this kind of game';
  return `The shares passed a check in exact fractions, by ${how}. The command “costshare solve --proof” writes a certificate, and “costshare verify” checks it.`;
}

export function methodSection(subject: Subject): Block[] {
  const { solution, rule, ruleTitle } = subject;
  const { word, sentence } = statusOf(subject);
  const facts: Fact[] = [
    { label: 'Rule', value: `${ruleTitle}. ${RULES[rule].summary}` },
    { label: 'Method', value: METHOD_TITLES.get(solution.method) ?? solution.method },
    { label: 'Status', value: `${word}. ${sentence}` },
    { label: 'Proof', value: proofOf(subject) },
    {
      label: 'Rounding',
      value: `To ${counted(subject.decimals, 'decimal')}. Each share is rounded down, and the units that are then missing go to the largest remainders.`,
    },
    { label: 'Program', value: `Costshare ${version}` },
  ];
  return [
    ...(rule === 'nucleolus' ? [paragraph(NUCLEOLUS)] : []),
    { type: 'facts', facts },
    ...(solution.notes ?? []).map(note),
  ];
}
