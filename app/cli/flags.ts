/** Flags as data: one description serves parsing and `--help`. */
import { parseArgs } from 'node:util';
import { InputError, quote } from '../errors';
import { METHODS, RULE_NAMES } from '../rules/catalogue';
import { SEARCH_MODES } from '../search/search';

export interface Flag {
  help: string;
  /** The word that stands for its value in the help. A flag with neither this nor `choices` is a switch. */
  value?: string;
  choices?: readonly string[];
  /** It may be given more than once. */
  repeats?: boolean;
}

/** By name, without the dashes. */
export type Flags = Readonly<Record<string, Flag>>;

export const COMMON_FLAGS: Flags = {
  json: { help: 'print one JSON object' },
  'time-limit': { value: 'SECONDS', help: 'stop after so long, with the best answer so far' },
  help: { help: 'show this help' },
};

export const SEARCH_FLAG: Flags = {
  search: { choices: SEARCH_MODES, help: 'how the worst-off groups are found' },
};

/** What `Call.ruleOptions` reads, beside `--rule` and `--method`. */
export const RULE_SETTINGS: Flags = {
  ...SEARCH_FLAG,
  by: { value: 'ATTRIBUTE', help: 'proportional: the attribute to split by' },
  on: {
    choices: ['value', 'savings'],
    help: 'proportional-nucleolus: what margins are divided by',
  },
  seed: { value: 'N', help: 'the seed of anything sampled' },
  samples: { value: 'N', help: 'shapley: the number of samples, where it is sampled' },
};

export const RULE_FLAGS: Flags = {
  rule: { value: 'RULE', choices: RULE_NAMES, help: 'the rule, by default the nucleolus' },
  method: { value: 'METHOD', choices: Object.keys(METHODS), help: 'how it is computed' },
  tolerance: {
    value: 'PART',
    help: 'transfers: the imbalance to leave, as a part of the largest amount (1e-9)',
  },
  ...RULE_SETTINGS,
};

export const ROUND_FLAG: Flags = {
  round: { value: 'DECIMALS', help: 'add rounded shares that add up to the rounded total' },
};

const takesValue = (flag: Flag) => flag.value !== undefined || flag.choices !== undefined;

export interface Parsed {
  operands: string[];
  /** The values of each flag that was given; none for a switch. */
  given: Map<string, string[]>;
}

export function parseFlags(args: readonly string[], flags: Flags): Parsed {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, flag]) => [
      name,
      { type: takesValue(flag) ? 'string' : 'boolean' } as const,
    ]),
  );
  // Strict parsing would refuse `--shares -1,2`, so the tokens are checked here.
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const parsed: Parsed = { operands: [], given: new Map() };
  for (const token of tokens) {
    if (token.kind === 'positional') parsed.operands.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(flags, name))
      throw new InputError(`${quote(rawName)} is not a flag of this command; see --help`);
    const flag = flags[name];
    const fail = (reason: string) => new InputError(reason, [rawName]);
    if (takesValue(flag) && (value === undefined || value.startsWith('--')))
      throw fail('needs a value');
    if (!takesValue(flag) && value !== undefined) throw fail('takes no value');
    if (flag.choices && !flag.choices.includes(value!)) {
      throw fail(`must be one of ${flag.choices.join(', ')}, not ${quote(value!)}`);
    }
    const earlier = parsed.given.get(name) ?? [];
    if (!flag.repeats && earlier.some((other) => other !== value)) throw fail('is given twice');
    parsed.given.set(name, value === undefined ? [] : [...earlier, value]);
  }
  return parsed;
}

const HELP_COLUMN = 28;
const HELP_WIDTH = 96;

export function flagsHelp(flags: Flags): string {
  return Object.entries(flags)
    .map(([name, { value, choices, help }]) => {
      const head = `  --${name} ${value ?? choices?.join('|') ?? ''}`.trimEnd();
      const text = value && choices ? `${help}: ${choices.join(', ')}` : help;
      const lines =
        text.match(new RegExp(`\\S.{0,${HELP_WIDTH - HELP_COLUMN}}(?=\\s|$)`, 'g')) ?? [];
      const indent = `\n${' '.repeat(HELP_COLUMN)}`;
      return (
        (head.length < HELP_COLUMN - 1 ? head.padEnd(HELP_COLUMN) : head + indent) +
        lines.join(indent)
      );
    })
    .join('\n');
}
