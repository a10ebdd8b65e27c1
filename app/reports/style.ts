/** The style sheet of a report, for the screen and for paper. It names no file and no web font. */
import { FONT } from '../charts/text';

export const STYLE = `
:root { --ink: #1b2230; --muted: #586173; --rule: #d9dee6; --tint: #f2f5f9; --accent: #1f5fa8; }
* { box-sizing: border-box; }
html { color-scheme: light; background: #fff; color: var(--ink); font: 13px/1.5 ${FONT}; }
body { max-width: 720px; margin: 0 auto; padding: 48px 24px; overflow-wrap: break-word; }

header { border-top: 4px solid var(--accent); padding-top: 14px; }
h1 { margin: 0; font-size: 25px; line-height: 1.2; letter-spacing: -0.01em; }
header p { margin: 4px 0 0; color: var(--muted); }
nav { display: flex; flex-wrap: wrap; gap: 2px 16px; margin-top: 12px; }
a { color: var(--accent); }
h2 { margin: 34px 0 10px; padding-bottom: 5px; border-bottom: 1px solid var(--ink); font-size: 18px; }
h3 { margin: 18px 0 4px; font-size: 14px; }
h2, h3, .paragraph { break-after: avoid; break-inside: avoid; }
#summary h2 { position: absolute; clip-path: inset(50%); }
p { margin: 8px 0; }
.lead { margin: 16px 0; padding-left: 12px; border-left: 3px solid var(--accent); font-size: 15px; }
.note { margin: 6px 0; color: var(--muted); font-size: 11.5px; break-inside: avoid; }
ul { margin: 0; padding-left: 18px; break-inside: avoid; }
li { margin: 2px 0; }
li::marker { color: var(--muted); }

dl, dd { margin: 0; }
dt, small { color: var(--muted); }
small { font-size: 11.5px; font-weight: normal; }
.figures { display: flex; flex-wrap: wrap; gap: 8px; margin-top: 18px; }
.figures div { flex: 1 1 auto; min-width: 130px; padding: 9px 12px; border-radius: 4px; background: var(--tint); }
.figures dt { font-size: 11.5px; }
.figures dd { font-size: 20px; font-weight: bold; line-height: 1.3; }
.figures small { display: block; }
.facts div { display: flex; gap: 16px; padding: 4px 0; break-inside: avoid; }
.facts dt { flex: 0 0 90px; min-width: 0; }
.facts dd { min-width: 0; white-space: pre-line; }

/* An inline block is never split. With break-inside alone, Chromium may part the last row. */
.short { display: inline-block; width: 100%; margin: 2px 0 6px; vertical-align: top; font-size: 12px; }
.long { margin: 10px 0 14px; font-size: 11px; line-height: 1.3; }
.abreast-2, .abreast-3 { columns: 2; column-gap: 32px; column-rule: 1px solid var(--rule); }
.abreast-3 { columns: 3; }
table { width: 100%; border-spacing: 0; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; text-align: left; vertical-align: top; border-bottom: 1px solid var(--rule); }
th { vertical-align: bottom; border-bottom-color: var(--muted); color: var(--muted); font-size: 11px; line-height: 1.3; }
td { overflow-wrap: anywhere; min-width: 58px; }
.long td { padding-block: 1.5px; }
:is(.abreast-2, .abreast-3) td { min-width: 0; white-space: nowrap; }
:is(th, td):first-child { padding-left: 0; }
:is(th, td):last-child { padding-right: 0; }
.n { text-align: right; }
td.n { overflow-wrap: normal; min-width: 0; }
tr, thead { break-inside: avoid; }
.total { break-before: avoid; font-weight: bold; }
.total td { border-top: 1px solid var(--ink); border-bottom: 0; }

figure { margin: 16px 0; break-inside: avoid; }
svg { display: block; width: calc(100% + 16px); max-width: none; height: auto; margin: 0 -8px; }

@media print {
  body { max-width: none; padding: 0; }
  nav { display: none; }
  svg { width: 100%; max-height: 850px; margin: 0; }
  #summary:not(:last-child) { break-after: page; }
  #summary + section h2, :not([id$='-appendix']) + [id$='-appendix'] h2 { margin-top: 0; }
  [id$='-appendix'] .long { column-fill: auto; }
  #method, #network, .facts { break-inside: avoid; }
  section:not([id$='-appendix']) + [id$='-appendix'] { break-before: page; }
  .figures div { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
}
`;
