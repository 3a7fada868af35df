/** A file's text as the loader reads it, which can be spliced and turned back into the bytes that it came from. */
import { decodeText } from '../../content/values/index.ts';

export interface Splice {
  start: number;
  end: number;
  text: string;
}

// What `decodeText` changes: line ends, and the byte-order marks where files were joined.
const unevenness = /(?:\r+\n|\r)\uFEFF*|\n\uFEFF+|^\uFEFF+/g;

export class Source {
  /** With line feeds only, and no byte-order mark. Splices count in this. */
  readonly text: string;
  readonly #raw: string;
  readonly #encoding: string;
  /** From each `offset` in the text on, the raw text is `ahead` by so many characters. */
  readonly #shifts: { offset: number; ahead: number }[] = [];

  /** Undefined where no encoding that can be written back gives the text that the loader sees. */
  static from(bytes: Uint8Array): Source | undefined {
    const decoded = decodeText(bytes);
    if (!('text' in decoded)) return undefined;
    for (const encoding of ['utf-8', 'utf-16le', 'utf-16be']) {
      const source = new Source(new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes), encoding);
      if (source.text === decoded.text) return source;
    }
    return undefined;
  }

  private constructor(raw: string, encoding: string) {
    this.#raw = raw;
    this.#encoding = encoding;
    let ahead = 0;
    this.text = raw.replace(unevenness, (found: string, index: number) => {
      const even = found.startsWith('\uFEFF') ? '' : '\n';
      ahead += found.length - even.length;
      this.#shifts.push({ offset: index + found.length - ahead, ahead });
      return even;
    });
  }

  /** Splices that overlap remove the whole stretch that they cover. */
  splice(splices: Splice[]): Source {
    const lineEnd = /\r*\n|\r/.exec(this.#raw)?.[0] ?? '\n';
    let passed = 0;
    const toRaw = (offset: number): number => {
      while ((this.#shifts[passed]?.offset ?? Infinity) <= offset) passed++;
      return offset + (this.#shifts[passed - 1]?.ahead ?? 0);
    };
    let [raw, done, rawDone] = ['', 0, 0];
    for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      raw += this.#raw.slice(rawDone, toRaw(Math.max(start, done))) + text.replaceAll('\n', lineEnd);
      done = Math.max(end, done);
      rawDone = toRaw(done);
    }
    return new Source(raw + this.#raw.slice(rawDone), this.#encoding);
  }

  bytes(): Uint8Array {
    if (this.#encoding === 'utf-8') return Buffer.from(this.#raw);
    const bytes = Buffer.from(this.#raw, 'utf16le');
    return this.#encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
}
