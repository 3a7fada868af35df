/** Has the site's usual message about an award, or an application's "not yet", sent once. */
import type { Service } from '../service.ts';

export interface Addressee {
  /** An award's or an application's. */
  id: string;
  email: string;
}

export const TELLINGS = [`CREATE TABLE tellings (award TEXT PRIMARY KEY, email TEXT NOT NULL)`];

/**
 * Call it once the award or application is pushed; it may stand in a transaction, as in `onConfirmed`. For a new
 * application, this one call is enough: the email address is kept for the answer, whoever gives it and whatever it is.
 * Without a mail server the message is a file in the outbox, which notified.log does not count as sent.
 */
export function tell({ database }: Service, { id, email }: Addressee): void {
  database.run('REPLACE INTO tellings VALUES (?, ?)', id, email);
}
