/** Text for a terminal: aligned tables, with users' names unable to move the cursor. */

export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');

/** The first row is the header. Columns before `firstNumeric` are flush left, the others flush right. */
export function textTable(rows: readonly (readonly string[])[], firstNumeric = 1): string {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, k) => (widths[k] = Math.max(widths[k] ?? 0, cell.length)));
  const line = (row: readonly string[]) =>
    row
      .map((cell, k) =>
        (k < firstNumeric ? cell.padEnd(widths[k]) : cell.padStart(widths[k])).replaceAll(
          '\n',
          ' ',
        ),
      )
      .join('  ')
      .trimEnd();
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}
