/** Keeps to SMTP_RATE. Links may use a minute's share at once; other mail is spread out, so that it leaves them room. */
export class Pace {
  readonly #most: number;
  readonly #gap: number;
  /** When the latest messages ended, oldest first. */
  #ends: number[] = [];

  constructor(rate: number) {
    this.#most = Math.max(1, Math.floor(rate));
    this.#gap = 60_000 / rate;
  }

  /** In milliseconds from `now`. */
  waitAt(now: number, isUrgent: boolean): number {
    const [first, last] = [this.#ends.at(0), this.#ends.at(-1)];
    if (first === undefined || last === undefined) return 0;
    const forRoom = this.#ends.length < this.#most ? now : first + this.#most * this.#gap;
    return Math.max(now, forRoom, isUrgent ? now : last + this.#gap) - now;
  }

  count(now: number): void {
    if (this.#gap > 0) this.#ends = [...this.#ends, now].slice(-this.#most);
  }
}
