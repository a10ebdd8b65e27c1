const circle = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const RING = circle(8, 8, 6);
const FRAME = 'M3 2.5h10a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1z';

/** Stroked paths on a grid of 16 by 16. */
export const ICONS = {
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  'chevron-down': 'M4 6l4 4 4-4',
  more: circle(3, 8, 0.5) + circle(8, 8, 0.5) + circle(13, 8, 0.5),
  search: `${circle(7, 7, 4.5)}M10.5 10.5l3.5 3.5`,
  undo: 'M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H6.5',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3.5',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9M6.7 7v4M9.3 7v4',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1',
  paste: 'M5.5 3.5h-2V14h9V3.5h-2M5.5 2h5v3h-5z',
  folder: 'M2 3.5h4l1.5 2H14V13H2z',
  export: 'M8 10V2.5M5 5l3-3 3 3M2.5 9.5v4h11v-4',
  history: `${RING}M8 4.5V8l2.5 1.5`,
  notes: 'M3.5 2h9v12h-9zM6 5.5h4M6 8h4M6 10.5h2',
  book: 'M8 4C6.5 2.8 4 2.8 2 3v9.5c2-.2 4.5-.2 6 1 1.5-1.2 4-1.2 6-1V3c-2-.2-4.5-.2-6 1v9.5',
  home: 'M2.5 7.5L8 2.5l5.5 5v6h-4v-4h-3v4h-4z',
  sidebar: `${FRAME}M6 2.5v11`,
  scenario: `${circle(4.5, 3.5, 1.5)}${circle(11.5, 5, 1.5)}M4.5 5v9M11.5 6.5c0 3.5-7 1.5-7 5`,
  info: `${RING}M8 7.5V11M8 5v.01`,
  warning: 'M8 2.5l6.2 11H1.8zM8 6.5v3M8 11.5v.01',
  stop: 'M4 4h8v8H4z',
  play: 'M5 3l8 5-8 5z',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  table: `${FRAME}M2 6.2h12M2 9.8h12M9.5 2.5v11`,
  network: `${circle(3.5, 8, 1.75)}${circle(12, 3.5, 1.75)}${circle(12, 12.5, 1.75)}M5.1 7.2l5.3-2.9M5.1 8.8l5.3 2.9`,
  facilities: 'M2 13.5V6l4 2.5V6l4 2.5v-6h4v11z',
  airport:
    'M8 1.5c.7 0 1 1 1 2v2.7l5 3v1.3L9 9v3l1.5 1.3v1L8 13.6l-2.5.7v-1L7 12V9l-5 1.5V9.2l5-3V3.5c0-1 .3-2 1-2z',
  bankruptcy: `${RING}M8 2v6l4.5 4M8 8H2`,
  voting: `${FRAME}M5.2 8.2l2 2 3.6-4.2`,
  assignment: 'M2.5 5h11M11 2.5L13.5 5 11 7.5M13.5 11h-11M5 8.5L2.5 11 5 13.5',
  matching: circle(5.5, 8, 3.75) + circle(10.5, 8, 3.75),
};

export type IconName = keyof typeof ICONS;
