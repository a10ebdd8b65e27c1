/** A report as content, with nothing in it about pages or files. Every string is plain text. */
import type { ChartOptions } from '../charts/figure';
import type { SectionId } from './catalogue';

export interface Figure {
  /** A decimal or a fraction, in the game file's notation. */
  amount: string;
  /** The decimals to show. Without them, the amount is shown as it is written. */
  decimals?: number;
}

export type Cell = string | Figure | null;

export interface Table {
  type: 'table';
  /** Short and unique in the report: it names a sheet. */
  name: string;
  header: string[];
  rows: Cell[][];
  footer?: Cell[];
  /** The columns from this one on are for spreadsheets alone. */
  detailFrom?: number;
  /** It repeats a table of another section, so spreadsheets leave it out if that one is there. */
  isExcerptOf?: string;
}

export interface Fact {
  label: string;
  value: Cell;
  /** A few words after the value, such as its unit. */
  remark?: string;
}

export type Block =
  | Table
  | { type: 'heading' | 'lead' | 'paragraph' | 'note'; text: string }
  | { type: 'list'; items: string[] }
  | { type: 'figures' | 'facts'; facts: Fact[] }
  | { type: 'charts'; draw(options: ChartOptions): SVGSVGElement[] };

export interface Report {
  title: string;
  subtitle: string;
  unit?: string;
  locale?: string;
  /** The time limit came before the shares were settled. */
  stopped: boolean;
  sections: { id: SectionId; title: string; blocks: Block[] }[];
}

export const heading = (text: string): Block => ({ type: 'heading', text });
export const paragraph = (text: string): Block => ({ type: 'paragraph', text });
export const note = (text: string): Block => ({ type: 'note', text });
export const chart = (draw: (options: ChartOptions) => SVGSVGElement): Block => ({
  type: 'charts',
  draw: (options) => [draw(options)],
});
