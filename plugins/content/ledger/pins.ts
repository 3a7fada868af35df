/** How an award's line keeps a published salt and instant from changing. */
import { hash } from 'node:crypto';
import { unescape } from 'node:querystring';
import type { HashedIdentity } from '../../formats/identity.ts';
import type { Award, Moment } from '../model/catalog.ts';
import type { Fields } from './format.ts';

export const dateFields = (written: string, { instant }: Moment): Fields => ({
  date: written,
  issued: instant,
});

export const recipientFields = ({ salt, hex }: HashedIdentity): Fields => ({
  salt: encodeURIComponent(salt),
  hash: hex,
});

function saltedAs({ salt: stored = '' }: Fields, email: string): HashedIdentity {
  const salt = stored.includes('%') ? unescape(stored) : stored;
  return { algorithm: 'sha256', hex: hash('sha256', email + salt), salt };
}

export function hasRecipient(line: Fields, { hex, salt }: HashedIdentity): boolean {
  return line.hash === hex && line.salt === encodeURIComponent(salt);
}

export function isMadeOutTo(line: Fields, { email, recipient }: Pick<Award, 'email' | 'recipient'>): boolean {
  return email === undefined ? hasRecipient(line, recipient) : saltedAs(line, email).hex === line.hash;
}

/** The address under its published salt. A corrected address keeps that salt too, unless it comes sealed. */
export function pinRecipient(
  lines: Fields[],
  email: string,
  sealed?: HashedIdentity,
): HashedIdentity | undefined {
  const identities = lines.map((line) => saltedAs(line, email));
  return identities.find(({ hex }, index) => hex === lines[index]?.hash) ?? sealed ?? identities[0];
}

const writtenAs = { issued: 'date', expires: 'until' } as const;

/** While a date is written the same, it means the same instant, whatever becomes of the time zone or its rules. */
export function pinMoment(
  lines: Fields[],
  key: keyof typeof writtenAs,
  written: string,
  moment: Moment,
): Moment {
  const instant = lines.find((line) => line[writtenAs[key]] === written)?.[key];
  return instant === undefined || instant === moment.instant ? moment : { ...moment, instant };
}
