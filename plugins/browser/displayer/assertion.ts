/** From the text baked into an image to an assertion with its badge class and issuer in place, for any version. */
import { asArray, idOf, isObject, parseJson, type JsonObject } from '../../formats/json.ts';
import { toInput, type Fetcher } from '../../verify/helpers.ts';
import { webAddress } from '../../verify/web-address.ts';
import { fromBase64url, jsonIn } from '../../formats/jws.ts';

export type Assertion = JsonObject & { badge: JsonObject & { issuer: JsonObject } };

export async function resolveAssertion(
  baked: string,
  fetcher: Fetcher,
): Promise<{ assertion: Assertion; hostedAt?: string } | undefined> {
  const address = webAddress(baked.trim());
  const document = address ? await resolve(address, fetcher) : parse(baked.trim());
  if (!document) return undefined;

  // Open Badges 3.0 calls the badge class an achievement, and names the issuer on the credential.
  const subject = asArray(document.credentialSubject).find(isObject);
  const badgeLink = document.badge ?? subject?.achievement;
  if (!address && !badgeLink) return undefined;
  const badge = await resolve(badgeLink, fetcher);
  const issuer = await resolve(subject ? document.issuer : badge.issuer, fetcher);
  return {
    assertion: { ...document, badge: { ...badge, issuer } },
    hostedAt: address ?? hostedAddressOf(document),
  };
}

/** What cannot be fetched stays as `{id}`, so that the badge can still be opened and the dialog can say why. */
async function resolve(link: unknown, fetcher: Fetcher): Promise<JsonObject> {
  if (isObject(link) && ('name' in link || !idOf(link))) return link;
  const id = idOf(link);
  if (!id) return {};
  const fetched = await fetcher.get(id);
  return (fetched.ok ? parse(toInput(fetched.bytes).text) : undefined) ?? (isObject(link) ? link : { id });
}

function parse(text: string): JsonObject | undefined {
  const json = parseJson(text) ?? jsonIn(fromBase64url(text.split('.')[1] ?? ''));
  if (!isObject(json)) return undefined;
  return isObject(json.vc) ? json.vc : json;
}

function hostedAddressOf(assertion: JsonObject): string | undefined {
  const method = assertion.verification ?? assertion.verify;
  const hosted = isObject(method) && asArray(method.type).some((type) => /^hosted/i.test(String(type)));
  return hosted ? webAddress(method.url ?? idOf(assertion)) : undefined;
}
