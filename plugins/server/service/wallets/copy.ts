/** Whether an award may go into a wallet, and the copy that does. Every protocol issues through this file. */
import { loadPrivateKeys } from '../../../content/keys/index.ts';
import { activeKey, type Award, type Catalog } from '../../../content/model/index.ts';
import type { JsonObject } from '../../../formats/json.ts';
import { rowOf } from '../../../issuing/awards/index.ts';
import { holderCopier, type HolderCopier } from '../../../site/index.ts';
import { ContentError } from '../../../storage/index.ts';
import { Refusal, unavailable } from '../refusal.ts';
import { perService, type Service } from '../service.ts';
import { isPinned, pinIndexes } from './status-index.ts';

/** Looks for a missing key each time, so that one which is put in place needs no restart. */
const copierOf = perService(({ home, log }) => {
  let held: { spki: string; copier: HolderCopier } | undefined;
  let lastNote = '';
  return ({ site }: Catalog): HolderCopier | Refusal => {
    const key = activeKey(site.keys, 'ed25519');
    if (!key) return new Refusal(409, 'not-signed');
    if (held?.spki === key.spki) return held.copier;
    let reason = 'is missing';
    try {
      const found = loadPrivateKeys(home.root, [key], home.env).get('ed25519');
      if (found) return (held = { spki: key.spki, copier: holderCopier(found) }).copier;
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      reason = 'is damaged or cannot be read';
    }
    const note = `Wallets get no badges, since the private half of the key ${key.name} ${reason}. Set BADGEWRIGHT_KEY to the text of .badgewright/private.key, or put that file into this clone.`;
    if (note !== lastNote) log.note((lastNote = note));
    return new Refusal(503, 'no-signing-key');
  };
});

/** An award that is dated ahead may go, since its copy says from when it counts. */
function judge(service: Service, catalog: Catalog, award?: Award): [Award, HolderCopier] | Refusal {
  if (!award) return new Refusal(404, 'award-unknown');
  const { status } = rowOf(catalog.site, award, service.home.now());
  if (status !== 'valid' && status !== 'not-yet-valid') return new Refusal(409, `award-${status}`);
  const copier = copierOf(service)(catalog);
  return copier instanceof Refusal ? copier : [award, copier];
}

/** Why this award cannot go into a wallet, by this state of the content. */
export function hindrance(service: Service, catalog: Catalog, award: Award): Refusal | undefined {
  const verdict = judge(service, catalog, award);
  return verdict instanceof Refusal ? verdict : undefined;
}

async function find(service: Service, id: string): Promise<[Catalog, Award, HolderCopier]> {
  const { catalog } = await service.standing();
  const award = catalog.awards.find((each) => each.id === id);
  const verdict = judge(service, catalog, award);
  if (verdict instanceof Refusal) throw verdict;
  return [catalog, ...verdict];
}

/**
 * For an offer: the award, or a Refusal. It does not fetch, since `issueCopy` has the last word. The codes are
 * `award-unknown` (404), `award-revoked`, `award-suspended`, `award-expired`, `not-signed` (409) and `no-signing-key` (503).
 */
export const issuable = async (service: Service, id: string): Promise<Award> => (await find(service, id))[1];

/**
 * The award as `ldp_vc` for a DID that the caller has seen proved. It refuses as `issuable` does, with `other-holder`
 * (409) if the content names another DID, and with `standing-unknown` (503) unless it has just seen the remote.
 * It does not wait for a deploy: the copy verifies once the site has the key and the status list.
 */
export async function issueCopy(service: Service, id: string, did: string): Promise<JsonObject> {
  if (!(await service.queue.refresh(0))) throw unavailable('standing-unknown');
  let [catalog, award, copier] = await find(service, id);
  if (!isPinned(service, catalog, id)) {
    await pinIndexes(service);
    [catalog, award, copier] = await find(service, id);
  }
  if ((award.did ?? did) !== did) throw new Refusal(409, 'other-holder');
  return copier(catalog, award, did);
}
