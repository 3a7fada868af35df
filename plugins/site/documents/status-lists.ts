/** The Bitstring Status Lists, before they are signed, and the entries by which credentials point into them. */
import { standingOf, type Catalog, type Site, type Standing } from '../../content/model/index.ts';
import { statusListPath, urlOf } from '../../formats/addresses.ts';
import { didWebOf } from '../../formats/did-web.ts';
import type { JsonObject } from '../../formats/json.ts';
import { CREDENTIALS_CONTEXT } from '../../formats/json-ld/ob3-context.ts';
import {
  BITS_PER_LIST,
  encodeStatusList,
  STATUS_PURPOSES,
  type StatusPurpose,
} from '../../formats/status-list.ts';
import { ALWAYS } from './dates.ts';

const listNumber = (index: number): number => Math.floor(index / BITS_PER_LIST) + 1;

export function statusPlace(
  { site, statusIndexes }: Catalog,
  id: string,
  purpose: StatusPurpose,
): { list: string; bit: number } {
  const [index] = statusIndexes.byAward.get(id) ?? [];
  if (index === undefined) throw new Error(`The award ${id} has no status index.`);
  return { list: urlOf(site, statusListPath(purpose, listNumber(index))), bit: index % BITS_PER_LIST };
}

/** Open Badges 3.0 allows a credential one entry. */
export function statusEntry(catalog: Catalog, id: string): JsonObject {
  const { list, bit } = statusPlace(catalog, id, 'revocation');
  return revocationEntry(list, bit);
}

export function revocationEntry(list: string, bit: number): JsonObject {
  return {
    id: `${list}#${bit}`,
    type: 'BitstringStatusListEntry',
    statusPurpose: 'revocation',
    statusListIndex: String(bit),
    statusListCredential: list,
  };
}

/**
 * A suspension sets both bits. A credential names only the revocation list, but compact credentials and saved copies
 * with two entries name the suspension list too, and cannot be verified without it.
 */
function setIndexes({ awards, erased, statusIndexes }: Catalog): Record<StatusPurpose, number[]> {
  const indexesOf = (id: string): number[] => statusIndexes.byAward.get(id) ?? [];
  const ofAwards = (standing: Standing): number[] =>
    awards.filter((award) => standingOf(award) === standing).flatMap(({ id }) => indexesOf(id));
  const suspension = ofAwards('suspended');
  const forGood = [...ofAwards('revoked'), ...erased.flatMap(indexesOf), ...statusIndexes.retired];
  return { revocation: [...forGood, ...suspension], suspension };
}

export function statusList(site: Site, path: string, purpose: StatusPurpose, setBits: number[]): JsonObject {
  const id = urlOf(site, path);
  return {
    '@context': [CREDENTIALS_CONTEXT],
    id,
    type: ['VerifiableCredential', 'BitstringStatusListCredential'],
    issuer: didWebOf(site.url),
    validFrom: ALWAYS,
    credentialSubject: {
      id: `${id}#list`,
      type: 'BitstringStatusList',
      statusPurpose: purpose,
      encodedList: encodeStatusList(setBits),
    },
  };
}

export function statusLists(catalog: Catalog): { path: string; document: JsonObject }[] {
  const { site, statusIndexes } = catalog;
  const set = setIndexes(catalog);
  const used = [0, ...statusIndexes.retired, ...[...statusIndexes.byAward.values()].flat()];
  return [...new Set(used.map(listNumber))].flatMap((number) =>
    STATUS_PURPOSES.map((purpose) => {
      const path = statusListPath(purpose, number);
      const inThisList = set[purpose].filter((index) => listNumber(index) === number);
      const bits = inThisList.map((index) => index % BITS_PER_LIST);
      return { path, document: statusList(site, path, purpose, bits) };
    }),
  );
}
