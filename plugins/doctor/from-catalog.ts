import { editionsOf, isInForce, signsCredentials, type Catalog } from '../content/model/index.ts';
import { paths } from '../formats/addresses.ts';
import { didDocumentPath } from '../formats/did-web.ts';
import {
  assertion,
  badgeClass,
  issuerProfile,
  revocationList,
  revokedAssertion,
  statusLists,
} from '../site/documents/index.ts';
import { didDocument, issuerKeyProperties } from '../site/index.ts';
import type { Expectations, ExpectedAward } from './diagnose.ts';

/** What a build of this catalog would publish, for the doctor to compare with. */
export function expectationsOf(catalog: Catalog): Expectations {
  const { site, badges, awards, erased } = catalog;
  const signed = signsCredentials(site);
  const lists = signed ? statusLists(catalog) : [];
  return {
    url: site.url,
    signed,
    documents: {
      [paths.issuer]: issuerProfile(site, issuerKeyProperties(site, site.keys)),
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
