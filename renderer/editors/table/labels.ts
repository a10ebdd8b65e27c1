/** Groups in a narrow column. Cutting off the end would make thousands of rows look the same. */
import { shorten, textWidth } from '../../../app/charts/text';
import { CELL_FONT_SIZE } from '../grid/sheet';
import { joinNames } from '../names';

/** Names are cut to each of these widths in turn. */
const NAME_WIDTHS = [Infinity, 200, 120, 80, 56];
const JOINT_WIDTH = textWidth(joinNames(['', '']), CELL_FONT_SIZE);

/** "1–3, 5, 6" from ascending numbers. */
function runsText(numbers: readonly number[]): string {
  const isInside = (k: number) => numbers[k + 1] - numbers[k - 1] === 2;
  const pieces = numbers.map((number, k) => {
    if (isInside(k)) return '';
    return k === 0 ? `${number}` : `${isInside(k - 1) ? '–' : ', '}${number}`;
  });
  return pieces.join('');
}

/** Labels with whole names if they fit, else with shortened ones, else with the players' rows. */
export function groupLabeller(players: readonly string[]) {
  const indexOf = new Map(players.map((name, player) => [name, player]));
  const styles = NAME_WIDTHS.map((most) =>
    players.map((name) => shorten(name, most, CELL_FONT_SIZE)),
  )
    .filter((names) => new Set(names).size === players.length)
    .map((names) => ({ names, widths: names.map((name) => textWidth(name, CELL_FONT_SIZE)) }));

  return (members: readonly string[], width: number): string => {
    const group = members.flatMap((name) => indexOf.get(name) ?? []);
    if (group.length < members.length || group.length === 0) return joinNames(members);
    const style = styles.find(
      ({ widths }) =>
        group.reduce((sum, k) => sum + widths[k] + JOINT_WIDTH, -JOINT_WIDTH) <= width,
    );
    if (style) return joinNames(group.map((player) => style.names[player]));
    if (group.length === 1) return members[0];
    if (group.length === players.length) return 'All players';
    return `Players ${runsText(group.map((player) => player + 1).sort((a, b) => a - b))}`;
  };
}
