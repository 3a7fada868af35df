/** What a deployed site ought to hold, and which of its awards to look at. */
import { editionsOf, isInForce, signsCredentials, type Catalog } from '../content/model/index.ts';
import { paths } from '../formats/addresses.ts';
import { didDocumentPath } from '../formats/did-web.ts';
import { isObject, type JsonObject } from '../formats/json.ts';
import {
  assertion,
  badgeClass,
  issuerProfile,
  revocationList,
  revokedAssertion,
  statusLists,
} from '../site/documents/index.ts';
import { didDocument } from '../site/index.ts';

export interface Expectations {
  /** The url that the site is built for. */
  url: string;
  /** Documents other than assertions, by path and without their proofs. */
  documents: Record<string, JsonObject>;
  /** Whether each award has a credential too. */
  signed: boolean;
  /** Newest first. */
  awards: ExpectedAward[];
}

export interface ExpectedAward {
  id: string;
  state: 'live' | 'revoked' | 'erased';
  /** Absent where the award is known only from outside. */
  assertion?: JsonObject;
}

const MAX_WITHDRAWN = 200;
const NEWEST = 20;
const SPREAD = 30;

/** Evenly spaced, with the first and the last. */
function spread<T>(items: T[], size: number): T[] {
  if (items.length <= size) return items;
  const step = (items.length - 1) / (size - 1);
  return Array.from({ length: size }, (_, index) => items[Math.round(index * step)] as T);
}

/** A withdrawn award that is still alive does the most harm, and the newest are the likeliest to be missing. */
export function sample(awards: ExpectedAward[]): ExpectedAward[] {
  const live = awards.filter(({ state }) => state === 'live');
  const withdrawn = awards.filter(({ state }) => state !== 'live');
  return [
    ...spread(withdrawn, MAX_WITHDRAWN),
    ...live.slice(0, NEWEST),
    ...spread(live.slice(NEWEST), SPREAD),
  ];
}

/** What a build of this catalog would publish, for the doctor to compare with. */
export function expectationsOf(catalog: Catalog): Expectations {
  const { site, badges, awards, erased } = catalog;
  const signed = signsCredentials(site);
  const lists = signed ? statusLists(catalog) : [];
  return {
    url: site.url,
    signed,
    documents: {
      [paths.issuer]: issuerProfile(site),
      [paths.revocations]: revocationList(catalog),
      ...(site.keys.length > 0 && { [didDocumentPath(site.url)]: didDocument(site, site.keys) }),
      ...Object.fromEntries(lists.map(({ path, document }) => [path, document])),
      ...Object.fromEntries(
        badges.flatMap(editionsOf).map((badge) => [badge.paths.badgeClass, badgeClass(site, badge)]),
      ),
    },
    awards: [
      ...awards.map((award): ExpectedAward => ({
        id: award.id,
        state: isInForce(award) ? 'live' : 'revoked',
        assertion: assertion(site, award),
      })),
      ...erased.map((id): ExpectedAward => ({ id, state: 'erased', assertion: revokedAssertion(site, id) })),
    ],
  };
}

function canonical(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );
}

/** Names the properties that differ, whatever their order and spacing. Undefined where none does. */
export function difference(expected: JsonObject, published: JsonObject | undefined): string | undefined {
  if (!published) return 'not a JSON document';
  const keys = Object.keys({ ...expected, ...published });
  const differing = keys.filter((key) => canonical(expected[key]) !== canonical(published[key]));
  return differing.length > 0 ? `differs in ${differing.join(', ')}` : undefined;
}
