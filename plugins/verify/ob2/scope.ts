/** Anyone can publish an assertion that names any issuer. It counts only at an address that the issuer claims. */
import { asArray, asString } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { warnIfUnprotected } from '../steps/connection.ts';
import { folderOf, webAddress } from '../web-address.ts';
import type { HostedDocument } from './documents.ts';
import { verificationOf } from './terms.ts';

type Documents = Record<'assertion' | 'badge' | 'issuer', HostedDocument>;

export function checkScope({ assertion, badge, issuer }: Documents, session: Session): boolean {
  const home = folderOf(issuer.url);
  // With no rule from the issuer, the standard wants the badge class on its host as well.
  const bound = verificationOf(issuer.json) ? [assertion] : [assertion, badge];

  const outside = bound.find(({ id }) => !isInScope(id, issuer));
  if (outside) {
    session.fail('scope', 'scope.outside', { url: outside.id, issuer: issuer.id });
    return false;
  }
  // An issuer may have meant such a redirect, or a stranger may be using an open one. We cannot tell which.
  const strayed = bound.find(({ url }) => !isInScope(url, issuer) && !movedWithIssuer(url, issuer));
  if (strayed) {
    session.undetermined('scope', 'scope.redirected', { url: strayed.url });
    return false;
  }
  session.pass('scope', 'scope.inside', { url: home });
  warnIfUnprotected([assertion.url, badge.url, issuer.url], session);
  return true;
}

function isInScope(address: string, issuer: HostedDocument): boolean {
  const rule = verificationOf(issuer.json) ?? {};
  const { host, hostname } = new URL(address);

  const hosts = asArray(rule.allowedOrigins).map((allowed) => asString(allowed)?.toLowerCase());
  const onHost = hosts.length > 0 ? hosts.includes(hostname) : host === new URL(issuer.id).host;

  const prefixes = asArray(rule.startsWith).map(webAddress);
  const hasPrefix = (url: string) => prefixes.some((prefix) => prefix && url.startsWith(prefix));
  // Some servers read `..%2f` as a step out of the folder, so both readings must stay inside.
  const asSomeRead = webAddress(address.replace(/%2f|%5c/gi, '/')) ?? '';
  return onHost && (prefixes.length === 0 || (hasPrefix(address) && hasPrefix(asSomeRead)));
}

/** A site that moved redirects its profile too. The report then names the new home, never the old one. */
function movedWithIssuer(url: string, issuer: HostedDocument): boolean {
  const [oldHome, newHome] = [new URL(issuer.id), new URL(issuer.url)];
  const samePath = oldHome.pathname === newHome.pathname;
  const baseOf = (home: URL) => (samePath ? `${home.origin}/` : folderOf(home.href));
  if (!url.startsWith(baseOf(newHome))) return false;
  return isInScope(baseOf(oldHome) + url.slice(baseOf(newHome).length), issuer);
}
