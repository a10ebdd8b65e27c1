/** Keeps the few items with the smallest scores out of a long stream. */
export class Shortlist<T> {
  private entries: { item: T; score: number }[] = [];

  /** @param bar Only scores below it are of interest. It falls as the list fills. */
  constructor(
    private readonly limit: number,
    public bar: number,
  ) {}

  offer(item: T, score: number): void {
    if (score >= this.bar) return;
    this.entries.push({ item, score });
    if (this.entries.length >= 2 * this.limit) this.bar = this.sorted()[this.limit - 1].score;
  }

  sorted(): { item: T; score: number }[] {
    this.entries.sort((a, b) => a.score - b.score).splice(this.limit);
    return this.entries;
  }
}
