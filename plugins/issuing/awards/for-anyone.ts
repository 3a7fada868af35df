/** Checks a request without its email address, so that the answer tells nothing about any earner. */
import type { Catalog } from '../../content/model/index.ts';
import { memoize } from '../../formats/memoize.ts';
import type { Finding } from '../../storage/index.ts';
import { todayIn } from '../stored-text.ts';
import { requestReader, type AwardRequest, type CheckedRequest } from './request.ts';

/** Making a reader goes through every award. */
const readersOf = memoize(
  (catalog: Catalog) => memoize((today: string) => requestReader(catalog, today)),
  new WeakMap(),
);

export function readForAnyone(
  catalog: Catalog,
  request: Omit<AwardRequest, 'email'>,
  now: Date,
): CheckedRequest | Finding[] {
  // The issuer's address is public, and the one that no rule about earners' addresses holds for.
  return readersOf(catalog)(todayIn(catalog.site, now))({ ...request, email: catalog.site.issuer.email });
}
