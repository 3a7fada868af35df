/** Authorization codes and access tokens. Each stands for one award, and gives it once. */
import { hash } from 'node:crypto';
import { perService } from '../service.ts';
import type { TokenKind } from '../tokens.ts';
import type { Offered } from './offers.ts';

export const TOKEN_MINUTES = 15;
const CODE_MINUTES = 2;

/** What an earner agreed to, and for whom. */
export interface Consent extends Offered {
  clientId: string;
  redirectUri: string;
  challenge: string;
  /** Whether the wallet asked by `authorization_details`, and so expects them back. */
  hasDetails: boolean;
}

export interface Grants {
  codes: TokenKind<Consent>;
  /**
   * Gives an access token if `spend` gives what a code stands for. If not, a token that the same `secret` once gave
   * ends, since two parties have had the code (RFC 6749, section 4.1.2).
   */
  exchange: <Data extends Offered>(
    secret: string,
    spend: () => Data | undefined,
  ) => (Data & { token: string }) | undefined;
  /** Undefined once the token has ended. */
  find: (token: string | undefined) => Offered | undefined;
  end: (token: string | undefined) => void;
}

export const grantsOf = perService(({ tokens, database }): Grants => {
  const accessTokens = tokens<Offered & { grant: string }>('wallet token', TOKEN_MINUTES);
  // Tokens are stored as hashes, so a code that comes again can reach its own only through this.
  const inForce = tokens<true>('wallet grant', TOKEN_MINUTES);
  return {
    codes: tokens<Consent>('wallet code', CODE_MINUTES),
    exchange: (secret, spend) =>
      database.transaction(() => {
        const [grant, data] = [hash('sha256', secret, 'base64url'), spend()];
        if (!data) return void inForce.spend(grant);
        const { award, badge } = data;
        inForce.keep(grant, true, { award });
        return { ...data, token: accessTokens.issue({ award, badge, grant }, { award }) };
      }),
    find(token) {
      const found = accessTokens.peek(token);
      return inForce.peek(found?.grant) && found;
    },
    end: (token) => void accessTokens.spend(token),
  };
});
