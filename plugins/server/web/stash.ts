/** Keeps a value from one request to the next, in memory only, so that a dropped spreadsheet never reaches the disk. */
import { randomUUID } from 'node:crypto';
import { refusal } from '../../storage/index.ts';
import { served } from './served.ts';
import { t } from './words.ts';

const KEPT_MS = 4 * 60 * 60 * 1000;

const sweeps: (() => void)[] = [];

/** For a page that keeps people's data outside a stash. */
export function onErasure(sweep: () => void): void {
  sweeps.push(sweep);
}

/** After an erasure: nothing tells which spreadsheet, outcome or notice names the person, so all go. */
export function emptyStashes(): void {
  for (const sweep of sweeps) sweep();
}

/** The key under which the person who asks keeps something. Nobody else finds it, even with its id. */
export const ownKey = (id = ''): string => `${served()?.owner ?? ''}\n${id}`;

export class Stash<Value> {
  readonly #values = new Map<string, { value: Value; timer: NodeJS.Timeout }>();
  readonly #most: number;

  /** A person's oldest goes once they have more than `most`. What `isInUse` outlasts `emptyStashes`. */
  constructor(most: number, isInUse: (value: Value) => boolean = () => false) {
    this.#most = most;
    onErasure(() => this.#values.forEach(({ value }, key) => isInUse(value) || this.#drop(key)));
  }

  /** Returns an id that nobody can guess. */
  put(value: Value, id: string = randomUUID()): string {
    const [key, prefix] = [ownKey(id), ownKey()];
    this.#drop(key);
    this.#values.set(key, { value, timer: setTimeout(() => this.#drop(key), KEPT_MS).unref() });
    const own = [...this.#values.keys()].filter((each) => each.startsWith(prefix));
    for (const old of own.slice(0, -this.#most)) this.#drop(old);
    return id;
  }

  find(id?: string): Value | undefined {
    return this.#values.get(ownKey(id))?.value;
  }

  /** Refuses where the value has gone. */
  get(id: string | undefined): Value {
    const value = this.find(id);
    if (value !== undefined) return value;
    const [message, remedy] = [t('studio.expired.message'), t('studio.expired.remedy')];
    throw refusal({ code: 'expired-page', file: '', message, remedy });
  }

  delete(id: string): void {
    this.#drop(ownKey(id));
  }

  #drop(key: string): void {
    clearTimeout(this.#values.get(key)?.timer);
    this.#values.delete(key);
  }
}
