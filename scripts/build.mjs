/** Builds the named parts, or all of them. `kernel` comes first: the others bundle what it writes. */
const PARTS = ['kernel', 'cli', 'library', 'desktop'];

const asked = process.argv.slice(2);
for (const part of asked.length > 0 ? asked : PARTS) {
  if (!PARTS.includes(part)) throw new Error(`Unknown part "${part}"; use ${PARTS.join(', ')}.`);
  await import(`./build/${part}.mjs`);
}
