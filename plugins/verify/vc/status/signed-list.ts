/** Fetching a status list and establishing that it is the issuer's own, and current. */
import { idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { toInput } from '../../input.ts';
import { decodeJws } from '../../jws/token.ts';
import { message, type Message } from '../../messages/index.ts';
import type { Session } from '../../session.ts';
import { reasonFor } from '../../verdict.ts';
import { checkAuthenticity } from '../authenticity.ts';
import { credentialInJws, type SecuredCredential } from '../secured.ts';

export interface Problem {
  problem: Message;
}

export async function fetchList(url: string, session: Session): Promise<SecuredCredential | Problem> {
  const answer = await session.fetcher.get(url);
  if (!answer.ok) return { problem: answer.problem };
  const { json, text } = toInput(answer.bytes);
  if (isObject(json)) return { document: json };
  const jws = decodeJws(typeof json === 'string' ? json : text);
  return jws ? credentialInJws(jws) : { problem: message('status.unreadable', { url }) };
}

/** A status that the list names for itself is not followed, so lists cannot lead on without end. */
export async function confirmList(
  list: SecuredCredential,
  { url, issuer }: { url: string; issuer: string | undefined },
  session: Session,
): Promise<{ document: JsonObject } | Problem> {
  if (idOf(list.document.issuer) !== issuer) return { problem: message('status.foreign', { url }) };
  const nested = session.nested();
  await checkAuthenticity(list, nested);
  const { verdict, checks } = nested.report();
  if (verdict === 'valid') return list;
  const reason = reasonFor(verdict, checks) ?? '';
  return { problem: message('status.unconfirmed', { url, reason }) };
}
