/** Keeps earners' addresses out of the text that a site publishes. */
import { unescape } from 'node:querystring';
import { plainText } from '../../formats/html/markdown.ts';
import { identityMatches, type HashedIdentity } from '../../formats/identity.ts';
import type { Place } from '../../storage/index.ts';
import type { Award, Site } from '../model/catalog.ts';
import { deriveEarner } from '../model/derivations.ts';
import { addressesIn } from '../values/email.ts';
import type { Findings } from './findings.ts';
import type { Position } from './position.ts';

const atSign = /@|%(25)*40|&(#0*64|#x0*40|commat);/i;

/** A quick look that spares most values from being watched. */
export function mayShowAddress(value: unknown): boolean {
  if (typeof value === 'string') return atSign.test(value);
  if (typeof value !== 'object' || value === null) return false;
  return Object.keys(value).some(mayShowAddress) || Object.values(value).some(mayShowAddress);
}

export function addressesShownBy(text: string): Set<string> {
  const decodings = (form: string) => [form, unescape(form), unescape(unescape(form))];
  const readings = new Set([text, plainText(text)].flatMap(decodings));
  return new Set([...readings].flatMap((reading) => [...addressesIn(reading)]));
}

export class AddressGuard {
  readonly #suspects: { text: string; place: Place; recipient?: HashedIdentity }[] = [];

  /** Notes any text in `value` that may hold an address. `recipient` is the earner whom the text is about. */
  watch(value: unknown, place: Position, recipient?: HashedIdentity): void {
    const visit = (item: unknown, path: string[]): void => {
      if (typeof item === 'string') {
        if (atSign.test(item)) this.#suspects.push({ text: item, place: place.at(...path), recipient });
      } else if (typeof item === 'object' && item !== null) {
        for (const [key, inner] of Object.entries(item)) {
          // An extension's keys are published too.
          visit(key, [...path, key]);
          visit(inner, [...path, key]);
        }
      }
    };
    visit(value, []);
  }

  watchLines(text: string, file: string, firstLine: number): void {
    text.split('\n').forEach((line, index) => {
      if (atSign.test(line)) this.#suspects.push({ text: line, place: { file, line: firstLine + index } });
    });
  }

  /** Sealed entries are covered too, by their earner key or their own hash. */
  check(site: Site, awards: Award[], { problems }: Findings): void {
    if (this.#suspects.length === 0) return;
    const earners = new Set(awards.map(({ earner }) => earner));
    for (const { text, place, recipient } of this.#suspects) {
      const address = [...addressesShownBy(text)]
        // The issuer's address is public by choice, even where it has earned a badge.
        .filter((email) => email !== site.issuer.email)
        .find(
          (email) =>
            earners.has(deriveEarner(site.idSeed, email)) || (recipient && identityMatches(recipient, email)),
        );
      if (address === undefined) continue;
      problems.add(place, {
        code: 'address-in-text',
        message: `This text would publish an earner's address, ${address}.`,
        remedy: 'Take the address out. Evidence that needs it can be marked "private: true".',
      });
    }
  }
}
