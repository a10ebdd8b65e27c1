/** A report's charts as SVG, drawn without a window. */
import { parseHTML } from 'linkedom';
import type { Block, Report } from './model';

/** The width of the text on an A4 page, in pixels. */
const WIDTH = 672;

export function drawCharts(block: Block, { unit, locale }: Report): SVGSVGElement[] {
  if (block.type !== 'charts') return [];
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  return block.draw({ document, width: WIDTH, theme: 'light', unit, locale });
}

/** Each chart as a file of its own, named after its title. */
export function chartFiles(report: Report): { name: string; svg: string }[] {
  return report.sections
    .flatMap(({ blocks }) => blocks.flatMap((block) => drawCharts(block, report)))
    .map((svg, k) => {
      const words =
        svg
          .getAttribute('aria-label')
          ?.toLowerCase()
          .match(/[a-z\d]+/g) ?? [];
      return { name: `${[k + 1, ...words].join('-')}.svg`, svg: markupOf(svg) };
    });
}

/** The characters that XML allows in no form. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const escapeMarkup = (text: string): string =>
  text.replace(NOT_XML, '\ufffd').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Markup that is both HTML and XML. linkedom's own lets control characters and some `<` through. */
export function markupOf(node: Node, isRoot = true): string {
  if (node.nodeType !== node.ELEMENT_NODE) return escapeMarkup(node.textContent ?? '');
  const { localName, attributes, childNodes } = node as Element;
  const pairs = new Map(Array.from(attributes, ({ name, value }) => [name, value]));
  if (isRoot) pairs.set('xmlns', 'http://www.w3.org/2000/svg');
  const written = [...pairs].map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`);
  const content = Array.from(childNodes, (child) => markupOf(child, false));
  return `<${localName}${written.join('')}>${content.join('')}</${localName}>`;
}
