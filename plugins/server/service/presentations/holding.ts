/** Whether whoever signed a presentation holds the award in it, at this moment. */
import type { Catalog } from '../../../content/model/index.ts';
import { awardPaths, urlOf } from '../../../formats/addresses.ts';
import { didWebOf } from '../../../formats/did-web.ts';
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { rowOf } from '../../../issuing/awards/index.ts';
import type { Check, Report } from '../../../verify/index.ts';
import type { Service } from '../service.ts';
import { verifierOf } from '../verifying/pool.ts';
import { failed, type Judgement } from './kind.ts';

interface Shown {
  presentation: JsonObject;
  /** The one in it. */
  credential: JsonObject;
  slug: string;
  challenge: string;
  domain: string;
}

/** Undefined where the presentation is sound and its signer's own. */
function faultIn({ verdict, checks: own, parts = [] }: Report): Judgement | undefined {
  // The credential's come first, since the presentation's only sum them up.
  const checks = [...parts.flatMap((part) => part.checks), ...own];
  const find = (status: Check['status'], ...ids: Check['id'][]): Check | undefined =>
    checks.find((check) => check.status === status && (ids.length === 0 || ids.includes(check.id)));

  const stale = find('failed', 'challenge', 'domain');
  if (stale) return failed('mismatch', stale.message);
  // The verifier only warns of a credential that names no holder, such as the public one.
  const copied = find('failed', 'ownership') ?? find('skipped', 'ownership');
  if (copied) return failed('not-owned', copied.message);
  if (verdict === 'valid')
    return find('passed', 'ownership') ? undefined : failed('not-owned', 'The credential has no subject.');
  const cause = find(verdict === 'undetermined' ? 'undetermined' : 'failed');
  const isSuspended = verdict === 'revoked' && cause?.code === 'status.suspended';
  return failed(isSuspended ? 'suspended' : verdict, cause?.message ?? 'It could not be checked.');
}

/** The site's keys and status lists lag behind the content until the next deploy. */
function byContent({ site, awards }: Catalog, { credential, slug }: Shown, now: Date): Judgement {
  const usable = site.keys.filter(({ state }) => state !== 'compromised');
  const signers = asArray(credential.proof).map((proof) => isObject(proof) && idOf(proof.verificationMethod));
  if (!signers.every((signer) => usable.some(({ name }) => signer === `${didWebOf(site.url)}#${name}`)))
    return failed('invalid', 'The credential has a signature by a key that the issuer does not stand by.');

  const award = awards.find(({ id }) => urlOf(site, awardPaths(id).credential) === credential.id);
  if (!award) return failed('revoked', 'The issuer no longer has this award.');
  const { status, url } = rowOf(site, award, now);
  if (status !== 'valid') return failed(status === 'erased' ? 'revoked' : status, `The award is ${status}.`);
  if (award.badge.slug !== slug) return failed('other-credential', 'The award is now of another badge.');
  const holder = idOf(asArray(credential.credentialSubject)[0]) ?? '';
  if ((award.did ?? holder) !== holder) return failed('not-owned', 'The award now names another DID.');
  const badge = { slug, name: award.badge.name, award: award.id, url, holder, earner: award.name };
  return { status: 'verified', badge };
}

export async function judgeHolding(service: Service, shown: Shown): Promise<Judgement> {
  const { presentation, challenge, domain } = shown;
  const trust = [didWebOf((await service.standing()).catalog.site.url)];
  const fault = faultIn(await verifierOf(service)(presentation, { challenge, domain, trust }));
  if (fault) return fault;
  if (!(await service.queue.refresh(0)))
    return failed(
      'undetermined',
      'The service cannot reach its repository, so it may have missed a revocation.',
    );
  return byContent((await service.standing()).catalog, shown, service.home.now());
}
