/** How a command tells the ledger that the issuer asked for a change, which a build would otherwise refuse or pass over. */
import type { HashedIdentity } from '../../formats/identity.ts';
import type { Award, Expiry, Moment } from '../model/catalog.ts';
import { expiryFields } from './expiry.ts';
import { amend, type Fields, type Ledger } from './format.ts';
import { dateFields, recipientFields } from './pins.ts';
import { countAfter, type Withdrawal } from './standing.ts';

/** The new values. What is not named stays guarded, so asking for one thing never lets a lost line through. */
export interface Asked {
  revoked?: boolean;
  suspended?: boolean;
  issued?: { written: string; moment: Moment };
  expiry?: Expiry;
  recipient?: HashedIdentity;
}

/** `award` is as it was before the change. One that was never built has no line, and needs none. */
export function ask(ledger: Ledger, award: Award, asked: Asked): void {
  const lines = ledger.award.get(award.id);
  const { issued, expiry, recipient } = asked;
  function standing(key: Withdrawal): Fields {
    const wanted = asked[key];
    if (wanted === undefined) return {};
    // What was written by hand may be recorded on another branch, and undoing it must outrank that.
    return { [key]: award[key] ? countAfter(lines, key, true, wanted) : countAfter(lines, key, wanted) };
  }
  const fields = {
    ...standing('revoked'),
    ...standing('suspended'),
    ...(issued && dateFields(issued.written, issued.moment)),
    ...(expiry && expiryFields(lines, expiry)),
    ...(recipient && recipientFields(recipient)),
  };
  amend(ledger, 'award', fields, award.id);
}
