/** The Standard Webhooks scheme, with a shared secret. */
import { createHmac } from 'node:crypto';
import { UsageError, type Workspace } from '../../../storage/index.ts';

const SHORTEST_KEY = 24;

/** Receivers' libraries take the secret as base64, so a password in its place would never verify. */
export function readWebhookKey(env: Workspace['env']): Buffer | undefined {
  const secret = env.BADGEWRIGHT_WEBHOOK_SECRET?.trim().replace(/^whsec_/, '');
  if (secret === undefined || !env.BADGEWRIGHT_WEBHOOK_SECRET?.trim()) return undefined;
  const key = Buffer.from(secret, 'base64');
  if (key.length >= SHORTEST_KEY && key.toString('base64') === secret) return key;
  throw new UsageError(
    `BADGEWRIGHT_WEBHOOK_SECRET must be at least ${SHORTEST_KEY} random bytes in base64. Make one with "openssl rand -base64 32".`,
  );
}

export function signedHeaders(key: Buffer, id: string, body: string, now: Date): Record<string, string> {
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}
