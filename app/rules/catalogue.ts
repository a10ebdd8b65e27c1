/** The names of the rules and methods, with the words that every screen and report uses for them. */

export const METHODS = {
  auto: 'Automatic',
  'sequential-lp': 'Sequential linear programs',
  preker: 'PREKER',
  'preker-ellipsoid': 'PREKER with the ellipsoid method',
  ellipsoid: 'Ellipsoid method',
  transfers: 'Transfers',
} as const;

export type Method = keyof typeof METHODS;

export interface RuleEntry {
  title: string;
  summary: string;
  /** The methods that may be asked for, beside `auto`. */
  methods: readonly Method[];
}

const LP = ['sequential-lp'] as const;
const EXACT = [...LP, 'preker', 'preker-ellipsoid'] as const;

const rule = (title: string, summary: string, methods: readonly Method[] = []): RuleEntry => ({
  title,
  summary,
  methods,
});

export const RULES = {
  nucleolus: rule('Nucleolus', 'Treats the worst-off group best, then the next, and so on.', EXACT),
  prenucleolus: rule(
    'Prenucleolus',
    'The nucleolus, where a player may do worse than alone.',
    EXACT,
  ),
  prekernel: rule('Prekernel', 'Every two players have equally strong claims on each other.', [
    ...EXACT,
    'transfers',
  ]),
  kernel: rule('Kernel', 'Balances claims between players, and nobody does worse than alone.', [
    ...EXACT,
    'transfers',
  ]),
  'least-core': rule('Least core', 'Makes the smallest margin as large as it can be.', [
    ...EXACT,
    'ellipsoid',
  ]),
  'per-capita-nucleolus': rule('Per-capita nucleolus', 'The nucleolus of margins per member.', LP),
  'proportional-nucleolus': rule(
    'Proportional nucleolus',
    "The nucleolus of margins relative to each group's own amount.",
    LP,
  ),
  shapley: rule('Shapley value', 'What a player adds, averaged over all orders of joining.'),
  tau: rule('Tau value', "A compromise between each player's best and worst reasonable share."),
  scrb: rule('SCRB', 'Separable costs first; the rest in proportion to remaining benefits.'),
  aca: rule('Alternate cost avoided', 'Separable costs first; the rest by the cost each avoids.'),
  'equal-profit': rule('Equal profit', 'The stable split with the most even relative savings.'),
  bird: rule("Bird's rule", 'Each site pays for its own link in the cheapest tree.'),
  folk: rule('Folk rule', 'Sites share each link of the cheapest tree that joins their clusters.'),
  equal: rule('Equal split', 'The same share for every player.'),
  proportional: rule('Proportional', 'In proportion to stand-alone amounts, or to an attribute.'),
};

export type RuleName = keyof typeof RULES;

export const RULE_NAMES = Object.keys(RULES) as RuleName[];
