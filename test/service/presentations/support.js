import { issueCopy } from '../../../plugins/server/service/wallets/copy.ts';
import { newSigner, presentation, sign } from '../../support/credentials.js';

export const BADGE = 'first-robot';

/** What a wallet reads from the link or the QR code. */
export const requestIn = (link) => Object.fromEntries(new URL(link).searchParams);

/** A wallet with its own copy of an award. Digital Bazaar's libraries sign what it presents. */
export async function walletWith({ service }, award) {
  const holder = await newSigner();
  return { holder, credential: await issueCopy(service, award, holder.id) };
}

/** The form that answers a link. `changes` replace what is signed for. */
export async function answerTo(link, { holder, credential }, changes = {}) {
  const { nonce, client_id: domain, state, dcql_query: query } = requestIn(link);
  const signed = await sign(presentation(holder, [credential].flat()), holder, {
    challenge: nonce,
    domain,
    ...changes,
  });
  return { state, vp_token: JSON.stringify({ [JSON.parse(query).credentials[0].id]: [signed] }) };
}

export async function post(link, fields) {
  const response = await fetch(requestIn(link).response_uri, {
    method: 'POST',
    body: new URLSearchParams(fields),
  });
  return { status: response.status, body: await response.json() };
}

export const present = async (link, wallet, changes) => post(link, await answerTo(link, wallet, changes));

/** A clock that a test can put forward. */
export function clock() {
  let ahead = 0;
  return { now: () => new Date(Date.now() + ahead), pass: (minutes) => void (ahead += minutes * 60_000) };
}
