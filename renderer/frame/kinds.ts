import type { GameFile } from '../../app/game/file';

export type KindName = GameFile['kind'];

/** Each kind of game in the user's words. Its icon has the kind's name. */
export const KIND_WORDS: Record<KindName, { title: string; summary: string }> = {
  table: { title: 'Table', summary: 'You know what each group would pay or gain on its own.' },
  network: { title: 'Network', summary: 'Sites are joined to a source by pipes, cables or roads.' },
  facilities: {
    title: 'Facilities',
    summary: 'Shared plants that get cheaper per unit with size.',
  },
  airport: { title: 'Airport', summary: 'One structure, sized for its most demanding user.' },
  bankruptcy: { title: 'Bankruptcy', summary: 'The claims add up to more than there is to give.' },
  voting: { title: 'Voting', summary: 'Members have weights, and a quota carries a decision.' },
  assignment: { title: 'Assignment', summary: 'Buyers and sellers gain from pairing up.' },
  matching: { title: 'Matching', summary: 'Any two players may gain from working as a pair.' },
};

export const KIND_NAMES = Object.keys(KIND_WORDS) as KindName[];
