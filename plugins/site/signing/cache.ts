/** Signatures by the hash of what they sign. The file is authenticated, so a damaged or planted one is ignored. */
import { createHmac, hash, hkdfSync, type KeyObject } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveFile } from '../../storage/index.ts';

const FORMAT = 'badgewright/signature-cache/1';

export class SignatureCache {
  readonly #file: string | undefined;
  readonly #secret: Uint8Array;
  readonly #stored: string;
  readonly #proofValues = new Map<string, string>();

  constructor(folder: string | undefined, privateKey: KeyObject, name = 'signatures') {
    this.#file = folder && join(folder, name);
    const material = privateKey.export({ type: 'pkcs8', format: 'der' });
    this.#secret = new Uint8Array(hkdfSync('sha256', material, '', FORMAT, 32));

    this.#stored = this.#file && existsSync(this.#file) ? readFileSync(this.#file, 'latin1') : '';
    const body = this.#stored.slice(this.#stored.indexOf('\n') + 1);
    if (this.#stored !== this.#authenticated(body)) return;
    for (const [, key = '', proofValue = ''] of body.matchAll(/(\S+) (\S+)/g))
      this.#proofValues.set(key, proofValue);
  }

  #authenticated(body: string): string {
    return `${createHmac('sha256', this.#secret).update(body).digest('base64url')}\n${body}`;
  }

  keyOf(signed: string | Uint8Array): string {
    return hash('sha256', signed, 'base64url');
  }

  get(key: string): string | undefined {
    return this.#proofValues.get(key);
  }

  set(key: string, proofValue: string): void {
    this.#proofValues.set(key, proofValue);
  }

  /** Saves these signatures. Those of changed and erased awards go. */
  keepOnly(keys: string[]): void {
    const text = this.#authenticated(keys.map((key) => `${key} ${this.get(key) ?? ''}\n`).join(''));
    if (this.#file && text !== this.#stored) saveFile(this.#file, text);
  }
}
