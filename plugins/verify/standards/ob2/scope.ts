/** Anyone can publish an assertion that names any issuer. It counts only at a URL that the issuer claims. */
import { asArray, asString } from '../../../formats/json.ts';
import type { Session } from '../../session.ts';
import { folderOf, hasHiddenTraversal, isWithin, webAddress } from '../../web-address.ts';
import type { HostedDocument } from './documents.ts';
import { verificationOf } from './terms.ts';

/** `unclear`: the issuer may well mean this URL, but does not say so in a way that can be relied on. */
type Standing = 'inside' | 'unclear' | 'outside';

/** `id` is the URL that was asked for, and `url` the one that answered. */
export type Location = Pick<HostedDocument, 'id' | 'url'>;

export function checkScope(record: Location, issuer: HostedDocument, session: Session): boolean {
  const standing = standingOf(record.id, issuer);
  const params = { url: record.id, issuer: issuer.id };
  if (standing === 'outside') session.fail('scope', 'scope.outside', params);
  else if (standing === 'unclear') session.undetermined('scope', 'scope.unclear', params);
  // An issuer may have meant such a redirect, or a stranger may be using an open one. We cannot tell which.
  else if (!isInScope(record, issuer)) session.undetermined('scope', 'scope.redirected', { url: record.url });
  else {
    session.pass('scope', 'scope.inside', { url: folderOf(issuer.url) });
    return true;
  }
  return false;
}

export function isInScope({ id, url }: Location, issuer: HostedDocument): boolean {
  const isInside = (address: string | undefined) => !!address && standingOf(address, issuer) === 'inside';
  return isInside(id) && (isInside(url) || isInside(beforeMove(url, issuer)));
}

/** Without a scope of its own, an issuer vouches for its whole host. */
export function setsScope(issuer: HostedDocument): boolean {
  const { origins, prefixes } = ruleOf(issuer);
  return origins.length + prefixes.length > 0;
}

function ruleOf({ json }: HostedDocument): Record<'origins' | 'prefixes', unknown[]> {
  const { allowedOrigins, startsWith } = verificationOf(json) ?? {};
  const entries = (value: unknown) => asArray(value).filter((entry) => entry !== '');
  return { origins: entries(allowedOrigins), prefixes: entries(startsWith) };
}

/** Each kind of rule that the issuer gives must hold, by any one of its entries. */
function standingOf(url: string, issuer: HostedDocument): Standing {
  if (!setsScope(issuer)) return byHost(url, issuer);
  const { origins, prefixes } = ruleOf(issuer);
  const rules = [
    origins.map((origin) => byOrigin(url, origin)),
    prefixes.map((prefix) => byPrefix(url, prefix, issuer)),
  ].filter((entries) => entries.length > 0);
  if (rules.every((entries) => entries.includes('inside'))) return 'inside';
  return rules.some((entries) => entries.every((entry) => entry === 'outside')) ? 'outside' : 'unclear';
}

function byHost(url: string, issuer: HostedDocument): Standing {
  const { host } = new URL(url);
  const homes = [issuer.id, issuer.url].map((home) => new URL(home).host);
  if (homes.includes(host)) return 'inside';
  // Platforms answer under several such names, and mix them up.
  const site = (name: string) => name.replace(/^(www|api)\./, '');
  return homes.map(site).includes(site(host)) ? 'unclear' : 'outside';
}

/** The standard wants a bare host name. Issuers also write a scheme, a port or a path, each of which then holds too. */
function byOrigin(url: string, entry: unknown): Standing {
  const origin = entryUrl(entry);
  if (!origin) return 'unclear';
  if (asString(entry)?.toLowerCase() === new URL(url).hostname) return 'inside';
  return spellings(url).some((one) => one.startsWith(new URL(origin).protocol) && isWithin(one, origin))
    ? 'inside'
    : 'outside';
}

function byPrefix(url: string, entry: unknown, issuer: HostedDocument): Standing {
  const prefix = entryUrl(asString(entry)?.replace(/^\/(?!\/)/, `${new URL(issuer.id).origin}/`));
  if (!prefix) return 'unclear';
  if (!spellings(url).some((one) => one.startsWith(prefix))) return 'outside';
  if (new URL(prefix).pathname !== '/' && hasHiddenTraversal(url)) return 'outside';
  // By the letter, `/club` takes in a neighbour's `/club2`. Where it is the profile's own folder, a slash was meant.
  return isWithin(issuer.id, prefix) && !isWithin(url, prefix) ? 'unclear' : 'inside';
}

/** Undefined for an entry that names no place. Wildcards are not part of the standard. */
function entryUrl(entry: unknown): string | undefined {
  const text = asString(entry)?.trim() ?? '';
  if (/^[./]|[\s*,]/.test(text)) return undefined;
  return webAddress(text.includes('://') ? text : `http://${text}`);
}

/** A rule written for `http` covers `https` as well, but not the other way round. */
function spellings(url: string): string[] {
  return [url, url.replace(/^https:/, 'http:')];
}

/** A site that moved redirects its profile too. The report then names the new home, never the old one. */
function beforeMove(url: string, issuer: HostedDocument): string | undefined {
  const [oldHome, newHome] = [new URL(issuer.id), new URL(issuer.url)];
  const samePath = oldHome.pathname === newHome.pathname;
  const baseOf = (home: URL) => (samePath ? `${home.origin}/` : folderOf(home.href));
  return url.startsWith(baseOf(newHome)) ? baseOf(oldHome) + url.slice(baseOf(newHome).length) : undefined;
}
