/** What the issuer has asked for on one branch, kept without the ledger. */

let events = 0;

export class Wishes {
  /** By subject. After a merge, a subject has the last wish of each branch that did not know of the other's. */
  #latest = new Map();
  #seen = new Set();

  set(subject, value) {
    events += 1;
    this.#seen.add(events);
    this.#latest.set(subject, [{ event: events, value }]);
  }

  /** Any of these is right. */
  values(subject, otherwise) {
    return this.#latest.get(subject)?.map(({ value }) => value) ?? [otherwise];
  }

  has(subject) {
    return this.values(subject, false).includes(true);
  }

  merge(other) {
    for (const [subject, theirs] of other.#latest) {
      const ours = this.#latest.get(subject) ?? [];
      this.#latest.set(subject, [
        ...ours.filter((wish) => theirs.includes(wish) || !other.#seen.has(wish.event)),
        ...theirs.filter(({ event }) => !this.#seen.has(event)),
      ]);
    }
    for (const event of other.#seen) this.#seen.add(event);
  }
}
