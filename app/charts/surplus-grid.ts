/** The cells of a heat map. Past a hundred players, each stands for a square block of pairs. */

export interface SurplusCell {
  /** The smallest surplus of the block, so that no objection is averaged away. */
  value: number;
  /** The pair that has it. */
  inside: number;
  outside: number;
}

export interface SurplusGrid {
  players: readonly string[];
  /** Players along each side of a cell. */
  block: number;
  /** Null where a cell holds no pair of different players. */
  cells: (SurplusCell | null)[][];
}

const MOST_CELLS = 100;

export function surplusGrid(
  players: readonly string[],
  surplus: (inside: number, outside: number) => number,
): SurplusGrid {
  const block = Math.ceil(players.length / MOST_CELLS);
  const length = Math.ceil(players.length / block);
  const cells = Array.from({ length }, () => Array<SurplusCell | null>(length).fill(null));
  for (let inside = 0; inside < players.length; inside++) {
    const row = cells[Math.floor(inside / block)];
    for (let outside = 0; outside < players.length; outside++) {
      if (inside === outside) continue;
      const [value, column] = [surplus(inside, outside), Math.floor(outside / block)];
      if (value < (row[column]?.value ?? Infinity)) row[column] = { value, inside, outside };
    }
  }
  return { players, block, cells };
}
