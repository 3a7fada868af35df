/**
 * The validator runs to its end and has no hook, while a small schema can ask for endless work. So it is handed
 * proxies that count what it reads, and throw when that is too much. Counting, unlike a timer, gives every machine
 * the same verdict.
 */
import { isObject } from '../../../formats/json.ts';
import { forUnicodeMode, worstCaseSteps } from './schema-patterns.ts';

const maxReads = 1_000_000;
const patternStepsPerRead = 100;

export class Budget {
  #reads = 0;
  /** A pattern is applied to the text that was read last, or to keys. */
  #textLength = 0;
  #longestKey = 0;
  #mostKeys = 1;

  /** Keys are measured ahead, since the validator reads a pattern before it reads them. */
  constructor(value: unknown) {
    const queue = [value];
    for (const node of queue) {
      if (typeof node !== 'object' || node === null) continue;
      const entries = Object.entries(node);
      if (isObject(node)) this.#mostKeys = Math.max(this.#mostKeys, entries.length);
      for (const [key, child] of entries) {
        this.#longestKey = Math.max(this.#longestKey, key.length);
        queue.push(child);
      }
    }
  }

  watchValue(value: unknown): unknown {
    this.#spend(1);
    if (typeof value === 'string') this.#textLength = value.length;
    if (typeof value !== 'object' || value === null) return value;
    return new Proxy(value, {
      get: (target, key) => this.watchValue(Reflect.get(target, key)),
      ownKeys: (target) => {
        const keys = Reflect.ownKeys(target);
        this.#spend(keys.length);
        return keys;
      },
    });
  }

  watchSchema(schema: unknown): unknown {
    this.#spend(1);
    if (typeof schema !== 'object' || schema === null) return schema;
    return new Proxy(schema, {
      get: (target, key) => this.watchSchema(this.#vet(key, Reflect.get(target, key))),
    });
  }

  #vet(keyword: string | symbol, value: unknown): unknown {
    if (keyword === 'pattern' && (typeof value === 'string' || Array.isArray(value))) {
      return this.#affordable(String(value), Math.max(this.#textLength, this.#longestKey));
    }
    if (keyword === 'patternProperties' && isObject(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(
        entries.map(([key, schema]) => [this.#affordable(key, this.#longestKey, this.#mostKeys), schema]),
      );
    }
    if (keyword === 'format') {
      // Read once for each subschema, which may go through the whole text.
      this.#spend(this.#textLength / patternStepsPerRead);
      // No draft defines `url`, and the library's own pattern for it backtracks without end.
      if (value === 'url' || Array.isArray(value)) return 'uri';
    }
    return value;
  }

  #affordable(pattern: string, length: number, uses = 1): string {
    this.#spend(pattern.length);
    const usable = forUnicodeMode(pattern);
    this.#spend((uses * worstCaseSteps(usable, length)) / patternStepsPerRead);
    return usable;
  }

  #spend(reads: number): void {
    this.#reads += reads;
    if (!(this.#reads <= maxReads)) throw new RangeError('The schema asks for too much work.');
  }
}
