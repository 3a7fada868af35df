/** The details of an award that a row or a flag can give, and how they compare with what is published. */
import { isDeepStrictEqual } from 'node:util';
import { readRevocation } from '../../../content/index.ts';
import { foldName, type Award, type Moment } from '../../../content/model/index.ts';
import type { AwardRequest, CheckedRequest } from '../request.ts';

export const detailKeys = [
  'name',
  'issued',
  'expires',
  'listed',
  'language',
  'evidence',
  'narrative',
  'result',
  'handle',
  'did',
] as const;

export type DetailKey = (typeof detailKeys)[number];
export type Details = Pick<AwardRequest, DetailKey>;

export type Value = string | boolean | string[] | null;

/** Null is no value, no expiry, or a sealed email address. `revoked` goes to true, or to the reason. */
export interface Difference {
  key: DetailKey | 'revoked' | 'email';
  from: Value;
  to: Value;
}

const urlsIn = (evidence: { url?: string; private?: boolean }[]): string[] => [
  ...new Set(evidence.flatMap((work) => (work.private ? [] : (work.url ?? [])))),
];

/** Dates count by the day, since a spreadsheet program drops or adds a time of day unasked. */
const dayFor = (typed: string | undefined, asked?: Moment, written?: string, kept?: Moment): string | null =>
  (typed === written ? kept : asked)?.day ?? null;

/** Only in what the request says: an empty cell, or today's date in place of none, is no difference. */
export function differencesFrom(award: Award, checked: CheckedRequest): Difference[] {
  const { keys, issued, expires, isDated } = checked;
  const urls = urlsIn(keys.evidence ?? []);
  const asked = {
    ...keys,
    issued: isDated ? dayFor(keys.issued, issued, award.written.issued, award.issued) : undefined,
    expires: keys.expires && dayFor(keys.expires, expires, award.written.expires, award.expires),
    evidence: urls.length > 0 ? urls : undefined,
  };
  const published = {
    ...award,
    issued: award.issued.day,
    expires: award.expires?.day,
    evidence: award.evidence.length > 0 ? urlsIn(award.evidence) : undefined,
  };
  const differences = detailKeys.flatMap((key): Difference[] => {
    const [from = null, to] = [published[key], asked[key]];
    return to === undefined || isDeepStrictEqual(from, to) ? [] : [{ key, from, to }];
  });
  const revocation = award.revoked ? undefined : readRevocation(keys.revoked);
  return revocation
    ? [...differences, { key: 'revoked', from: false, to: revocation.reason ?? true }]
    : differences;
}

/** A name in other letter case or spacing is worth correcting on request, but no news. */
export const isRespelling = ({ key, from, to }: Difference): boolean =>
  key === 'name' && typeof from === 'string' && typeof to === 'string' && foldName(from) === foldName(to);
