/** Room for the costs of every group of so many players. */
export const allocateTable = (size: number): Float64Array => new Float64Array(2 ** size);
