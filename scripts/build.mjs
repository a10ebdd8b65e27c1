/** Builds the named parts (`cli`, `library`, `desktop`), or all of them, into dist/. */
const PARTS = ['cli', 'library', 'desktop'];

const asked = process.argv.slice(2);
for (const part of asked.length > 0 ? asked : PARTS) {
  if (!PARTS.includes(part)) throw new Error(`Unknown part "${part}"; use ${PARTS.join(', ')}.`);
  await import(`./build/${part}.mjs`);
}
