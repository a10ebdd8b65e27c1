import type { TraceStep } from '../../../app/run';
import { amountInWords, counted, figure, type AmountStyle } from '../../../app/text/amounts';

/** What one step of a run did, in a sentence. */
export function stepText(step: TraceStep, players: readonly string[], style: AmountStyle): string {
  const amount = (value: number) => amountInWords(value, style);
  switch (step.step) {
    case 'lp': {
      const { level, rows, lower, upper } = step;
      const [least, most] = [amount(lower ?? upper), amount(upper)];
      const range = least === most ? most : `between ${least} and ${most}`;
      const margin = lower === null ? `at most ${most}` : range;
      return `Level ${level}, a linear program of ${counted(rows, 'row')}: the margin is ${margin}.`;
    }
    case 'transfer':
      return `${amount(step.amount)} moves from the share of ${players[step.from]} to that of ${players[step.to]}.`;
    case 'ellipsoid':
      return `A cut leaves the ellipsoid ${figure(-step.logVolume, { ...style, decimals: 1 })} powers of ten smaller than at first.`;
  }
}
