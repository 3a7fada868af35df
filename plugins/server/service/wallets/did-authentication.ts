/** Whose presentation it is: VC-API's DID Authentication, for DIDs that hold their own key. */
import { asArray, hasType, isObject, type JsonObject } from '../../../formats/json.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { verifierOf } from '../verifying/pool.ts';

const METHODS = ['key', 'jwk'];
const accepted = new RegExp(`^did:(${METHODS.join('|')}):[\\w-]+$`);

const domainOf = ({ url }: Service): string => new URL(url).host;

export const presentationRequest = (service: Service, challenge: string): JsonObject => ({
  query: [{ type: 'DIDAuthentication', acceptedMethods: METHODS.map((method) => ({ method })) }],
  challenge,
  domain: domainOf(service),
});

/** The DID that signed for this challenge. Unless `needsDomain`, a proof may name no domain, but never another. */
export async function provedHolder(
  service: Service,
  presentation: unknown,
  { challenge, needsDomain }: { challenge: string; needsDomain: boolean },
): Promise<string> {
  if (!isObject(presentation) || !hasType(presentation, 'VerifiablePresentation'))
    throw new Refusal(400, 'no-presentation');
  const hasDomain = asArray(presentation.proof).some((proof) => isObject(proof) && 'domain' in proof);
  const domain = needsDomain || hasDomain ? domainOf(service) : undefined;
  const report = await verifierOf(service)(presentation, { challenge, domain, offline: true });
  const did = report.vouchedBy ?? presentation.holder;
  if (typeof did === 'string' && !accepted.test(did)) throw new Refusal(400, 'unsupported-holder');
  if (report.format !== 'vp' || report.verdict !== 'valid' || report.vouchedBy === undefined)
    throw new Refusal(400, 'holder-unproved');
  return report.vouchedBy;
}
