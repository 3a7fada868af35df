/** Fetching a status list and establishing that it is signed, and current. */
import { idOf, isObject } from '../../../../formats/json.ts';
import { decodeJws } from '../../../../formats/jws.ts';
import { warnIfUnprotected } from '../../../checks/connection.ts';
import type { Secured } from '../../../checks/proofs/index.ts';
import { unavailable, type Unavailable } from '../../../finding.ts';
import { toInput } from '../../../inputs/input.ts';
import type { Session } from '../../../session.ts';
import { reasonFor } from '../../../verdict.ts';
import { checkAuthenticity, credentialInJws } from '../secured.ts';

interface List extends Secured {
  /** Where it came from, after redirects. */
  source: string;
}

export async function fetchList(url: string, session: Session): Promise<List | Unavailable> {
  const answer = await session.fetcher.get(url);
  if (!answer.ok) return { problem: answer.problem };
  const { json, text } = toInput(answer.bytes);
  if (isObject(json)) return { document: json, source: answer.url };
  const jws = decodeJws(typeof json === 'string' ? json : text);
  return jws ? { ...credentialInJws(jws), source: answer.url } : unavailable('status.unreadable', { url });
}

/**
 * Resolves to why it cannot be relied on, if so. A status that the list names for itself is not followed,
 * so lists cannot lead on without end.
 */
export async function faultInList(
  list: List,
  { url, issuer }: { url: string; issuer: string | undefined },
  session: Session,
): Promise<Unavailable | undefined> {
  const nested = session.nested();
  warnIfUnprotected([url, list.source], nested);
  await checkAuthenticity(list, nested);
  const { verdict, checks, warnings } = nested.report();

  // The issuer signed the list's URL, so another may keep the list. Then only HTTPS shows that it is the one meant.
  const signer = idOf(list.document.issuer);
  if (signer !== issuer && warnings.some(({ code }) => code === 'scope.no-https')) {
    return unavailable('status.foreign', { url });
  }
  if (verdict !== 'valid') {
    return unavailable('status.unconfirmed', { url, reason: reasonFor(verdict, checks) ?? '' });
  }
  if (signer !== issuer) session.warn('status.other-signer', { url, signer: signer ?? '' });
  return undefined;
}
