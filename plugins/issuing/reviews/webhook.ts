/** Tells the issuer's own service which submissions changed. It runs after saving, so a failure loses nothing. */
import type { Site } from '../../content/model/index.ts';
import { parseWebAddress } from '../../content/values/index.ts';
import type { Workspace } from '../../storage/index.ts';

const TIMEOUT_MS = 5000;

/** Follows no redirect and reads no body. Resolves to what went wrong, if anything did. */
export async function postJson(
  url: string,
  body: string,
  { timeout, headers, signal }: { timeout: number; headers?: Record<string, string>; signal?: AbortSignal },
): Promise<string | undefined> {
  // Joined by hand, since AbortSignal.any can lose a time-out to the garbage collector.
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const timer = setTimeout(stop, timeout);
  signal?.addEventListener('abort', stop);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      body,
      redirect: 'manual',
      signal: stopper.signal,
    });
    await response.body?.cancel();
    return response.ok ? undefined : `it answered ${response.status}`;
  } catch {
    return stopper.signal.aborted ? 'it did not answer in time' : 'it could not be reached';
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

/** The environment's wins, even where it is no web address. */
export function webhookOf(site: Pick<Site, 'webhook'>, env: Workspace['env']): string | undefined {
  const given = env.BADGEWRIGHT_WEBHOOK?.trim();
  return given ? parseWebAddress(given) : site.webhook;
}

/** Resolves to warnings. They leave out the address, which may hold a secret. */
export async function announce(
  site: Site,
  ids: string[],
  { env, skipsWebhook }: Pick<Workspace, 'env' | 'skipsWebhook'>,
  timeout = TIMEOUT_MS,
): Promise<string[]> {
  const url = webhookOf(site, env);
  if (url === undefined && !env.BADGEWRIGHT_WEBHOOK?.trim()) return [];
  if (skipsWebhook === 'until-pushed') return [];
  if (skipsWebhook) return ids.length > 0 ? ['The webhook is not told of changes that are made here.'] : [];
  for (const [index, id] of ids.entries()) {
    const failure = url
      ? await postJson(url, JSON.stringify({ id }), { timeout })
      : 'BADGEWRIGHT_WEBHOOK is not a web address';
    // One time-out is enough to wait for.
    if (failure)
      return [`The webhook was not told of ${ids.slice(index).join(', ')}: ${failure}. The change is saved.`];
  }
  return [];
}
