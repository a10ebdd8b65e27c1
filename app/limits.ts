/** The stated limits on input. Each is far above real use and keeps time and memory bounded. */
export const LIMITS = {
  /** Players in a game, each of an airport's `count` included. */
  players: 1_000_000,
  /** Edges of a network, or pairs of an assignment or matching game. */
  edges: 2_000_000,
  /** Players in a table. */
  tablePlayers: 26,
  /** Players in a game of another kind whose groups are to be listed one by one. */
  listedPlayers: 22,
  /** Digits in one amount. */
  digits: 200,
  /** Amounts other than 0 lie between 1e-100 and 1e100, so that floats can follow their sums. */
  exponent: 100,
  /** Levels of nesting in JSON. */
  nesting: 64,
  /** Bytes of a file that is read whole. Lists of values are streamed and not bound by it. */
  fileBytes: 256 * 2 ** 20,
  /** Bytes of a workbook once unpacked. */
  workbookBytes: 256 * 2 ** 20,
  /** Cells of a workbook or a CSV file, blanks between them included. */
  cells: 20_000_000,
  /** Players in a template, which has a row for each group. */
  templatePlayers: 18,
} as const;
