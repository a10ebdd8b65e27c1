import { parseHTML } from 'linkedom';

export const options = {
  document: parseHTML('<html></html>').document,
  width: 480,
  unit: 'EUR',
  theme: 'light',
};

export const names = (count, stem = 'Town') =>
  Array.from({ length: count }, (_, i) => `${stem} ${i + 1}`);

export const all = (svg, selector) => [...svg.querySelectorAll(selector)];
export const number = (element, name) => Number(element.getAttribute(name));

/** The text that is drawn, without tooltips. */
export const shown = (text) => text.lastChild.textContent;
export const texts = (svg) => all(svg, 'text').map(shown);

/** The mark with this tooltip. */
export const tipped = (svg, tip) =>
  all(svg, 'title').find((title) => title.textContent === tip)?.parentNode;

/** The points of a path of straight lines, or the place of a marker. */
export const pointsOf = (element) =>
  [
    ...(element.getAttribute('transform') ?? element.getAttribute('d')).matchAll(
      /(-?[\d.]+),(-?[\d.]+)/g,
    ),
  ].map(([, x, y]) => [Number(x), Number(y)]);

/** Where the horizontal axis has the tick with this label. */
export const tickAt = (svg, label) =>
  number(
    all(svg, 'text[text-anchor=middle]').find((text) => shown(text) === label),
    'x',
  );

/** An element a line, in whole pixels and with sorted attributes, so that a change reads well. */
export function normalised(svg) {
  const line = (element, text) => {
    const attributes = [...element.attributes]
      .map(({ name, value }) => `${name}=${/opacity/.test(name) ? value : whole(value)}`)
      .sort();
    return [element.localName, ...attributes, ...(text ? [JSON.stringify(text)] : [])].join(' ');
  };
  const whole = (value) => value.replace(/\d+\.\d+(?!\w*\.)/g, (digits) => Math.round(digits));
  return [line(svg), ...[...svg.children].map((mark) => line(mark, mark.textContent)), ''].join(
    '\n',
  );
}
