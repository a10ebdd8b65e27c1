const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

export function dateText(time: number): string {
  const day = DAY.format(time);
  return `${day === DAY.format() ? 'Today' : day}, ${TIME.format(time)}`;
}
