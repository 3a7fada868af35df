import { checkProof } from '../../plugins/verify/checks/proofs/index.ts';
import { decodeJws } from '../../plugins/formats/jws.ts';
import { Session } from '../../plugins/verify/session.ts';
import { fetchFrom } from '../support/credentials.js';
import { inEnglish } from '../../plugins/verify/messages/index.ts';

/** Checks a document or a token against its signer's documents. `found` holds "status code" by check. */
export async function check(secured, signer, { web = signer.documents, ...expected } = {}) {
  const fetch = fetchFrom(web ?? {});
  const session = new Session({ fetch, now: new Date('2026-01-01') });
  const jws = typeof secured === 'string' ? decodeJws(secured) : undefined;
  const result = await checkProof(
    { document: jws?.payload ?? secured, jws },
    { controller: signer.id, purpose: 'assertionMethod', ...expected },
    session,
  );
  const { checks, warnings } = session.report();
  const found = Object.fromEntries(checks.map(({ id, status, code }) => [id, `${status} ${code}`]));
  const said = checks.map(inEnglish).join('\n');
  return { ...result, found, said, warnings: warnings.map(({ code }) => code), asked: fetch.asked };
}
