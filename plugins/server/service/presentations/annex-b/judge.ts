/** What the verifier's report on a DeviceResponse means to whoever asked. */
import { isObject } from '../../../../formats/json.ts';
import type { MessageCode, Report } from '../../../../verify/index.ts';
import type { Service } from '../../service.ts';
import { verifierOf } from '../../verifying/pool.ts';
import { failed, type ByClaim, type Judgement, type MdocAsk, type ProvedMdoc, type Reason } from '../kind.ts';
import type { Answer } from './answer.ts';
import type { Asking } from './request.ts';

/** In our own words, since the report's quote what the wallet sent. */
const reasons: Partial<Record<MessageCode, [Reason['code'], string]>> = {
  'mdoc.other-session': ['mismatch', 'The device’s proof is not for this request.'],
  'mdoc.no-device-proof': ['not-owned', 'The document has no proof from the holder’s device.'],
  'mdoc.other-type': ['other-credential', 'The document is not of the type that was asked for.'],
  'mdoc.untrusted': ['other-issuer', 'No certificate in content/trust/ vouches for the issuer.'],
  'mdoc.no-iaca': ['other-issuer', 'content/trust/ holds no certificate, so no issuer is trusted.'],
  'mdoc.status': ['undetermined', 'The document names a status list, and revocation is not checked.'],
};

function failure({ verdict, checks }: Report): Judgement {
  const check =
    checks.find(({ status }) => status === 'failed') ??
    checks.find(({ status }) => status === 'undetermined');
  if (check?.code === 'mdoc.no-document')
    return { status: 'refused', reason: { code: 'declined', detail: 'The wallet sent no document.' } };
  const known = check && reasons[check.code];
  if (known) return failed(...known);
  const code = verdict === 'valid' ? 'undetermined' : verdict;
  return failed(
    code,
    `The document is ${code}${check ? `, by the check "${check.id}" (${check.code})` : ''}.`,
  );
}

/** A wallet may send more than was asked for, or less. */
function sortClaims(
  { claims }: MdocAsk,
  shared: Record<string, unknown>,
): Pick<ProvedMdoc, 'claims' | 'claimErrors'> {
  const those = <Value>(given: boolean, valueOf: (value: unknown) => Value): ByClaim<Value> =>
    Object.fromEntries(
      Object.entries(claims).flatMap(([namespace, asked]) => {
        const group = Object.hasOwn(shared, namespace) ? shared[namespace] : undefined;
        const values = isObject(group) ? group : {};
        const names = Object.keys(asked).filter((name) => Object.hasOwn(values, name) === given);
        const entries = names.map((name) => [name, valueOf(values[name])] as const);
        return entries.length > 0 ? [[namespace, Object.fromEntries(entries)]] : [];
      }),
    );
  return { claims: those(true, (value) => value), claimErrors: those(false, () => 'notReturned') };
}

export async function judgeAnswer(
  service: Service,
  { ask, exchange: { nonce, responseUri }, reader, ephemeralKey }: Asking,
  { deviceResponse, mdocGeneratedNonce }: Answer,
): Promise<Judgement> {
  const { docType } = ask;
  const readerKey = ephemeralKey.export({ format: 'jwk' });
  const session = {
    kind: 'annex-b',
    clientId: reader.host,
    responseUri,
    nonce,
    mdocGeneratedNonce,
    readerKey,
  } as const;
  const report = await verifierOf(service)(deviceResponse, { mdoc: { session, docType } });
  if (report.parts) return failed('other-credential', 'One document was asked for, and several came.');
  // With a session and a docType, this verdict needs the device's proof, a trusted issuer and that type.
  if (report.verdict !== 'valid' || report.format !== 'mdoc' || !report.vouchedBy) return failure(report);
  const claims = sortClaims(ask, report.badge.claims ?? {});
  return {
    status: 'verified',
    mdoc: { docType, issuer: report.vouchedBy, ...claims, revocation: 'not-checked' },
  };
}
