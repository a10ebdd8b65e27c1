import type { Routing } from '../../../app/game/file';
import type { Choice } from '../ChoiceList.vue';

export const ROUTING_CHOICES: readonly Choice<Routing>[] = [
  {
    value: 'shared',
    label: 'Shared',
    hint: 'The cheapest way to join its members to the source, through any nodes.',
  },
  {
    value: 'shortest-path',
    label: 'Shortest path',
    hint: 'A tree of its members and the source, each link priced as a shortest path.',
  },
  {
    value: 'own',
    label: 'Own edges',
    hint: 'A tree on the edges among its members and the source, and no others.',
  },
];
