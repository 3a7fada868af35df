/** From the form that a wallet posts to the DeviceResponse in it (ISO/IEC 18013-7, B.4.3). */
import { compactDecrypt } from 'jose';
import { isObject } from '../../../../formats/json.ts';
import { isMdoc, toInput } from '../../../../verify/helpers.ts';
import { failed, refused, type Judgement } from '../kind.ts';
import type { Asking } from './request.ts';

export interface Answer {
  deviceResponse: Uint8Array;
  mdocGeneratedNonce: string;
}

const textIn = (base64url: unknown): string =>
  typeof base64url === 'string' ? Buffer.from(base64url, 'base64url').toString() : '';

/** A judgement, where there is nothing for the verifier. */
export async function openAnswer(
  { ephemeralKey, exchange, definitionId }: Asking,
  { response }: Partial<Record<string, string>>,
): Promise<Answer | Judgement> {
  if (response?.split('.').length !== 5)
    return failed('malformed', 'The answer must be encrypted, as a JWE in the field "response".');
  const opened = await compactDecrypt(response, ephemeralKey, { keyManagementAlgorithms: ['ECDH-ES'] }).catch(
    () => undefined,
  );
  if (!opened) return failed('mismatch', 'The answer was not encrypted by ECDH-ES for this request’s key.');

  const { json: payload } = toInput(opened.plaintext);
  if (!isObject(payload)) return failed('malformed', 'What was encrypted is not a JSON object.');
  const { state = exchange.state, presentation_submission: submission, vp_token: token, error } = payload;
  if (state !== exchange.state) return failed('mismatch', 'The "state" is not this request’s.');
  if (typeof error === 'string') return refused(error);

  const { apu, apv } = opened.protectedHeader;
  if (textIn(apv) !== exchange.nonce)
    return failed('mismatch', 'The header "apv" is not this request’s nonce.');
  const mdocGeneratedNonce = textIn(apu);
  if (!mdocGeneratedNonce) return failed('malformed', 'The header "apu" must hold the wallet’s nonce.');
  if (isObject(submission) && submission.definition_id !== definitionId)
    return failed('mismatch', 'The "presentation_submission" is for another definition.');

  const [only, ...more]: unknown[] = [token].flat();
  const deviceResponse = Buffer.from(typeof only === 'string' ? only : '', 'base64url');
  // The verifier takes much else, and would fetch an address.
  if (more.length > 0 || !isMdoc(toInput(deviceResponse)))
    return failed('malformed', 'The "vp_token" must be one DeviceResponse, in base64url.');
  return { deviceResponse: new Uint8Array(deviceResponse), mdocGeneratedNonce };
}
