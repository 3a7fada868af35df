/** Anyone may ask for a nonce, so it carries its own end under a MAC. Only one that got a credential is stored. */
import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { perService } from '../service.ts';
import { randomToken } from '../tokens.ts';

const MINUTES = 5;

export interface Nonces {
  /** `c_nonce_expires_in` is for wallets from before 1.0. */
  issue: () => { c_nonce: string; c_nonce_expires_in: number };
  /** Ours, in time, and not spent. */
  isGood: (nonce: string) => boolean;
  spend: (nonce: string) => void;
}

export const noncesOf = perService(({ database, tokens, home }): Nonces => {
  // The key outlasts a restart. It makes nothing that a stranger could not ask for.
  database.migrate('wallet nonces', ['CREATE TABLE wallet_nonce_key (key TEXT NOT NULL)']);
  const stored = database.get<{ key: string }>('SELECT key FROM wallet_nonce_key')?.key;
  const key = stored ?? randomToken();
  if (!stored) database.run('INSERT INTO wallet_nonce_key VALUES (?)', key);
  const spent = tokens<true>('wallet nonce', MINUTES);
  const macOf = (text: string): string => createHmac('sha256', key).update(text).digest('base64url');

  return {
    issue() {
      const text = `${home.now().getTime() + MINUTES * 60_000}-${randomBytes(16).toString('hex')}`;
      return { c_nonce: `${text}-${macOf(text)}`, c_nonce_expires_in: MINUTES * 60 };
    },
    isGood(nonce) {
      const [, text, end, mac = ''] = /^((\d+)-[\da-f]{32})-([\w-]{43})$/.exec(nonce) ?? [];
      if (!text || !timingSafeEqual(Buffer.from(mac), Buffer.from(macOf(text)))) return false;
      return Number(end) > home.now().getTime() && !spent.peek(nonce);
    },
    spend: (nonce) => spent.keep(nonce, true),
  };
});
