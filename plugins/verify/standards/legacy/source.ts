/** Whether the place that served a 0.5 or 1.x record, or its key, is the issuer's. */
import type { Linked } from '../ob2/documents.ts';
import { checkScope, isInScope, setsScope, type Location } from '../ob2/scope.ts';
import type { Session } from '../../session.ts';
import { folderOf, hasHiddenTraversal, isWithin, webAddress } from '../../web-address.ts';

export interface Source extends Location {
  kind: 'record' | 'key';
}

/**
 * A profile that sets a scope, as 2.0 lets it, sets it for every version. These versions have no such rule of their
 * own, so an honest issuer may have used another host, which is why that is a doubt and not a failure.
 */
export function checkSource(source: Source, issuer: Linked, session: Session): boolean {
  const { kind, url } = source;
  const check = kind === 'key' ? 'issuer-key' : 'scope';
  if (hasHiddenTraversal(url)) {
    session.undetermined(check, 'scope.ambiguous', { url });
    return false;
  }
  const scoped = 'url' in issuer && setsScope(issuer) ? issuer : undefined;
  // A scope speaks of records. A key outside it is only unproved, like any key that a 2.0 profile does not name.
  if (scoped && kind === 'record') return checkScope(source, scoped, session);

  const sites = sitesOf(issuer);
  const isAtHome = scoped ? isInScope(source, scoped) : sites.some((site) => isWithin(url, site));
  const named = 'url' in issuer ? issuer.url : sites[0];
  if (isAtHome) session.pass(check, `legacy.${kind}-at-home`, { host: new URL(url).host });
  else if (named) session.undetermined(check, `legacy.${kind}-elsewhere`, { url, issuer: named });
  else session.undetermined(check, 'ob2.issuer-unlinked');
  return isAtHome;
}

/** The host of its profile, and the site that it states. On a shared host that site is only a folder. */
function sitesOf(issuer: Linked): string[] {
  const stated = [issuer.json.url, issuer.json.origin]
    .flatMap((site) => webAddress(site) ?? [])
    .map((site) => (/\.(html?|php|aspx?|jsp|json)$/i.test(new URL(site).pathname) ? folderOf(site) : site));
  return 'url' in issuer ? [new URL(issuer.url).origin, ...stated] : stated;
}
