/** What a form sent. */
import { hash } from 'node:crypto';
import { limits, MEGABYTE } from '../../content/files/index.ts';
import type { SourceFile } from '../../library/issuing.ts';
import { refusal } from '../../storage/index.ts';
import type { PageContext } from './context.ts';
import { t } from './words.ts';

/** The library has a limit for each kind of file. This one only keeps a request from filling the memory. */
export const LARGEST_BODY = limits.textFile + MEGABYTE;

/** By the names of a form's fields. */
export type Values = Record<string, string | undefined>;

export class Form {
  readonly #data: FormData | URLSearchParams;

  constructor(data: FormData | URLSearchParams) {
    this.#data = data;
  }

  /** Trimmed and with line feeds, less those that are empty. */
  all(name: string): string[] {
    return this.#data
      .getAll(name)
      .map((value) => (typeof value === 'string' ? value.replaceAll('\r\n', '\n').trim() : ''))
      .filter(Boolean);
  }

  /** Undefined where the field is empty, as for an option that is not given. */
  text(name: string): string | undefined {
    return this.all(name)[0];
  }

  /** As it was typed, for text whose spaces and tabs count. Undefined only where the form has no such field. */
  raw(name: string): string | undefined {
    const value = this.#data.get(name);
    return typeof value === 'string' ? value.replaceAll('\r\n', '\n') : undefined;
  }

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  async files(name: string): Promise<SourceFile[]> {
    const chosen = this.#data
      .getAll(name)
      .flatMap((value) => (typeof value !== 'string' && value.name ? value : []));
    return Promise.all(
      chosen.map(async (file) => ({ file: file.name, bytes: Buffer.from(await file.arrayBuffer()) })),
    );
  }

  /** To fill the form again. */
  get values(): Values {
    return Object.fromEntries([...this.#data.keys()].map((name) => [name, this.text(name)]));
  }

  /** Call it inside `edit`, with the value whose `versionOf` the page put in the field `version`. */
  refuseIfStale(current: unknown): void {
    if (this.text('version') === versionOf(current)) return;
    const [message, remedy] = [t('studio.stale.message'), t('studio.stale.remedy')];
    throw refusal({ code: 'stale-form', file: '', message, remedy });
  }
}

export const versionOf = (shown: unknown): string => hash('sha256', JSON.stringify([shown]), 'base64url');

/** A body that is no form counts as an empty one, which each page refuses in its own words. */
export async function readForm({ req }: PageContext): Promise<Form> {
  // `formData` reads these too, at several times the cost.
  const isPlain = /^application\/x-www-form-urlencoded/i.test(req.header('content-type') ?? '');
  const reading = isPlain ? req.text().then((text) => new URLSearchParams(text)) : req.formData();
  return new Form(await reading.catch(() => new FormData()));
}
