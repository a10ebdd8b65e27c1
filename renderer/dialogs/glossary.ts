import { RULES } from '../../app/rules/catalogue';

type Section = { title: string; terms: [term: string, meaning: string][] };

export const GLOSSARY: Section[] = [
  {
    title: 'The game',
    terms: [
      ['Player', 'Anyone who pays a share, or receives one: a town, a site, a firm.'],
      ['Group', 'Some of the players, who could go ahead without the rest. Also: coalition.'],
      ['Stand-alone cost', 'What a player or a group would pay on its own.'],
      ['Share', 'What one player pays, or receives. The shares add up to the total.'],
      ['Junction', 'A node of a network that edges pass through, and that pays nothing.'],
      ['Scenario', 'A variant of a project, with its own figures, notes and proposed splits.'],
    ],
  },
  {
    title: 'Stability',
    terms: [
      [
        'Margin',
        'What a group saves by staying: its stand-alone cost less the shares of its members. Below zero, it does better alone. Also: excess.',
      ],
      ['Stable', 'A split is stable when no group has a negative margin.'],
      ['Core', 'The set of all stable splits. In some games it is empty.'],
      [
        'Surplus',
        'The surplus of one player against another is the smallest margin of a group that holds the first and not the second.',
      ],
    ],
  },
  {
    title: 'Rules',
    terms: Object.values(RULES).map(({ title, summary }) => [title, summary]),
  },
  {
    title: 'How sure a result is',
    terms: [
      ['Proved', 'The shares are exact fractions, from a formula or confirmed by an exact check.'],
      ['Numerical', 'The shares are approximate. The tolerance says how far they may be off.'],
      ['Stopped', 'The run was ended early. This is the best split so far, not the answer.'],
    ],
  },
];
