/**
 * What all charts have in common: an SVG element that is filled from the top down, with a title, a
 * caption and a legend. It uses presentation attributes alone, so it needs no style sheet, passes a
 * strict content security policy, and looks the same when saved. Users' text is only ever content.
 */
import { max, symbol, symbolsFill } from 'd3';
import { PALETTES, seriesColour, type Palette, type Theme } from './palette';
import { FONT, FONT_SIZE, numberFormat, shorten, textWidth, wrap } from './text';

export interface ChartOptions {
  document: Document;
  /** In pixels. The height follows from the data. */
  width: number;
  unit?: string;
  theme: Theme;
  /** For numbers; English by default. */
  locale?: string;
}

export type Attributes = Record<string, string | number | undefined>;

export interface LegendEntry {
  label: string;
  /** Draws a sample of the mark around this point. */
  sample(x: number, y: number): void;
}

const SVG = 'http://www.w3.org/2000/svg';
const TITLE_SIZE = 14;
const LINE = 17;

/** The space that is kept clear along every side. */
export const PADDING = 8;

/** Coordinates are kept to a tenth of a pixel. */
export const pixel = (value: number) => Math.round(value * 10) / 10;

export class Figure {
  readonly palette: Palette;
  readonly left = PADDING;
  readonly right: number;
  /** Where the next part goes. */
  top = PADDING;
  private readonly svg: SVGSVGElement;
  private readonly background: SVGElement;

  constructor(
    readonly options: ChartOptions,
    title: string,
    caption: string,
  ) {
    this.palette = PALETTES[options.theme];
    this.right = options.width - PADDING;
    this.svg = options.document.createElementNS(SVG, 'svg');
    assign(this.svg, { role: 'img', 'aria-label': title, fill: this.palette.text });
    assign(this.svg, { 'font-family': FONT, 'font-size': FONT_SIZE });
    this.add('desc', {}).textContent = caption;
    this.background = this.add('rect', { width: options.width, fill: this.palette.surface });
    this.paragraph(title, TITLE_SIZE + 1, { 'font-size': TITLE_SIZE, 'font-weight': 'bold' });
    this.top += 2;
    this.paragraph(caption, FONT_SIZE, { fill: this.palette.muted });
    this.top += 6;
  }

  /** Adds a mark, with a tooltip if there is a `tip`. */
  add(tag: string, attributes: Attributes, tip?: string): SVGElement {
    const { document } = this.options;
    const element = assign(document.createElementNS(SVG, tag), attributes);
    if (tip) element.appendChild(document.createElementNS(SVG, 'title')).textContent = tip;
    return this.svg.appendChild(element);
  }

  /** Text that is centred on `y`, and shortened to `room`. */
  text(text: string, x: number, y: number, attributes: Attributes = {}, room = Infinity): void {
    const shown = shorten(text, room);
    const tip = shown === text ? undefined : text;
    const element = this.add('text', { x, y: y + 0.35 * FONT_SIZE, ...attributes }, tip);
    element.appendChild(this.options.document.createTextNode(shown));
  }

  line(x1: number, y1: number, x2: number, y2: number, stroke: string, more?: Attributes): void {
    this.add('line', { x1, y1, x2, y2, stroke, ...more });
  }

  /** A series' point. Shape and colour both change, so neither has to be told apart alone. */
  marker(series: number, x: number, y: number, tip?: string): void {
    const { length } = this.palette.series;
    const shape = symbolsFill[(series + Math.floor(series / length)) % symbolsFill.length];
    const attributes = {
      d: symbol(shape, 70).digits(1)()!,
      transform: `translate(${pixel(x)},${pixel(y)})`,
      fill: seriesColour(series, this.options.theme),
      stroke: this.palette.surface,
      'stroke-width': 0.75,
    };
    this.add('path', attributes, tip);
  }

  markerEntry(label: string, series: number): LegendEntry {
    return { label, sample: (x, y) => this.marker(series, x, y) };
  }

  swatchEntry(label: string, fill: string, more?: Attributes): LegendEntry {
    const box = { width: 12, height: 10, rx: 2, fill, ...more };
    return { label, sample: (x, y) => this.add('rect', { x: x - 6, y: y - 5, ...box }) };
  }

  lineEntry(label: string, stroke: string, more?: Attributes): LegendEntry {
    const style = { 'stroke-width': 2, ...more };
    return { label, sample: (x, y) => this.line(x - 7, y, x + 7, y, stroke, style) };
  }

  legend(entries: readonly LegendEntry[]): void {
    const room = Math.min(260, this.right - this.left - 18);
    let x = this.left;
    for (const { label, sample } of entries) {
      const width = 18 + Math.min(room, textWidth(label));
      if (x > this.left && x + width > this.right) [x, this.top] = [this.left, this.top + LINE + 1];
      sample(x + 7, this.top + LINE / 2);
      this.text(label, x + 18, this.top + LINE / 2, {}, room);
      x += width + 14;
    }
    this.top += LINE + 8;
  }

  /** A strip of the colours from one amount to another. */
  colourKey(label: string, [least, most]: [number, number], colour: (value: number) => string) {
    const format = this.format([least, most]);
    const [y, muted] = [this.top + LINE / 2, { fill: this.palette.muted }];
    const room = this.right - this.left - textWidth(`: ${format(least)}${format(most)}`) - 110;
    const start = `${shorten(this.withUnit(label), Math.max(60, room))}: ${format(least)}`;
    this.text(start, this.left, y, muted);
    const x = this.left + textWidth(start) + 6;
    const steps = 24;
    for (let i = 0; i < steps; i++) {
      const fill = colour(least + ((most - least) * i) / (steps - 1));
      this.add('rect', { x: x + 4 * i, y: y - 5, width: 4.5, height: 10, fill });
    }
    this.text(format(most), x + 4 * steps + 6, y, muted);
    this.top += LINE + 8;
  }

  /** "Share (EUR)" */
  withUnit(label: string): string {
    return this.options.unit ? `${label} (${this.options.unit})` : label;
  }

  /** One format for all these numbers. */
  format(values: Iterable<number>, digits?: number): (value: number) => string {
    return numberFormat(max(values, Math.abs) ?? 0, this.options.locale, digits);
  }

  finish(): SVGSVGElement {
    const [width, height] = [this.options.width, Math.ceil(this.top + PADDING)];
    assign(this.background, { height });
    return assign(this.svg, { xmlns: SVG, width, height, viewBox: `0 0 ${width} ${height}` });
  }

  private paragraph(text: string, size: number, attributes: Attributes): void {
    for (const line of wrap(text, this.right - this.left, size)) {
      this.text(line, this.left, this.top + LINE / 2, attributes);
      this.top += LINE;
    }
  }
}

function assign<Target extends Element>(element: Target, attributes: Attributes): Target {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    const rounded = typeof value === 'number' && !/opacity|stroke-width/.test(name);
    element.setAttribute(name, String(rounded ? pixel(value) : value));
  }
  return element;
}

/** "1,200" */
export const countText = (count: number, { locale = 'en' }: ChartOptions) =>
  count.toLocaleString(locale);
