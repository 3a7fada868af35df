/** Offers of one award to a wallet. Whoever sees the QR code has the offer, so it also takes a transaction code. */
import { hash, randomInt } from 'node:crypto';
import type { CredentialOfferObject } from '@openid4vc/openid4vci';
import type { Award } from '../../../content/model/index.ts';
import { perService } from '../service.ts';
import { randomToken } from '../tokens.ts';
import { identifierOf } from './paths.ts';

export const OFFER_MINUTES = 15;
export const PRE_AUTHORIZED = 'urn:ietf:params:oauth:grant-type:pre-authorized_code';
const DIGITS = 6;
const TRIES = 5;

/** An award's id, and its badge's slug, which is the id of its credential configuration. */
export interface Offered {
  award: string;
  badge: string;
}

export interface Offers {
  /** `offer` is the link for the wallet. The caller has checked that the award is the visitor's, and can be issued. */
  make: (award: Award) => { offer: string; txCode: string };
  /** For the authorization code, where the earner proves their email address and consents. */
  makeForSignIn: (award: Award) => { offer: string };
  /** Spends the pre-authorized code, or counts a wrong try against it. */
  redeem: (code: string, txCode: string) => Offered | undefined;
  /** What an `issuer_state` was offered for. It says nothing of who has it now. */
  startedBy: (issuerState: string | undefined) => Offered | undefined;
}

/** With the code, which is stored only as a hash, or six digits could be tried against a stolen database. */
const sealOf = (code: string, txCode: string): string => hash('sha256', `${code} ${txCode}`, 'base64url');

export const offersOf = perService(({ url, tokens, database }): Offers => {
  const codes = tokens<Offered & { seal: string }>('wallet offer', OFFER_MINUTES);
  const wrongTries = tokens('wallet offer try', OFFER_MINUTES);
  const states = tokens<Offered>('wallet issuer state', OFFER_MINUTES);

  function isLastTry(code: string): boolean {
    for (let count = 1; count < TRIES; count++) if (wrongTries.isFresh(`${code} ${count}`)) return false;
    return true;
  }

  /** Each offer has one grant: given both, Sphereon's client cannot use the pre-authorized code. */
  function linkFor(slug: string, grants: CredentialOfferObject['grants']): string {
    const offer = { credential_issuer: identifierOf(url), credential_configuration_ids: [slug], grants };
    return `openid-credential-offer://?credential_offer=${encodeURIComponent(JSON.stringify(offer))}`;
  }

  return {
    make({ id, badge }) {
      const [code, txCode] = [randomToken(), String(randomInt(10 ** DIGITS)).padStart(DIGITS, '0')];
      const kept = { award: id, badge: badge.slug, seal: sealOf(code, txCode) };
      database.quickTransaction(() => codes.keep(code, kept, { award: id }));
      const grant = {
        'pre-authorized_code': code,
        tx_code: { input_mode: 'numeric', length: DIGITS },
      } as const;
      return { offer: linkFor(badge.slug, { [PRE_AUTHORIZED]: grant }), txCode };
    },

    makeForSignIn({ id, badge }) {
      const state = states.issue({ award: id, badge: badge.slug }, { award: id });
      return { offer: linkFor(badge.slug, { authorization_code: { issuer_state: state } }) };
    },

    redeem(code, txCode) {
      const found = codes.peek(code);
      if (!found) return undefined;
      const { seal, ...offered } = found;
      const isRight = seal === sealOf(code, txCode);
      if (isRight || isLastTry(code)) codes.spend(code);
      return isRight ? offered : undefined;
    },

    startedBy: states.peek,
  };
});
