/** Notes each change in the remote as events, and posts them to the URLs of the settings. */
import { Hono } from 'hono';
import type { ServiceSettings } from '../../../content/index.ts';
import { casesIn } from '../../../issuing/notify/index.ts';
import { postJson, webhookOf } from '../../../issuing/reviews/index.ts';
import type { Env } from '../../web/index.ts';
import { submissionsIn } from '../changed-submissions.ts';
import { openDeliveries, type Attempt } from '../deliveries.ts';
import type { Change } from '../queue/contract.ts';
import type { Area } from '../service.ts';
import { prepareEvents, recordEvents, type Event } from './events.ts';
import { awardHappenings, submissionHappenings } from './happenings.ts';
import { readWebhookKey, signedHeaders } from './signing.ts';

const TIMEOUT_MS = 15_000;

const urlsFor = ({ webhooks }: ServiceSettings, { type }: Event): Set<string> =>
  new Set(webhooks.flatMap(({ url, events }) => (!events?.length || events.includes(type) ? url : [])));

/** The rest of a URL may hold a secret. */
const hostOf = (url: string): string => new URL(url).host;

export const webhooks: Area = (service) => {
  const { home, queue, database, log, standing, stopping } = service;
  const key = readWebhookKey(home.env);
  prepareEvents(service);
  const failing = new Set<string>();
  let hasWarned = false;

  async function post(url: string, body: string, headers?: Record<string, string>): Promise<Attempt> {
    const failure = await postJson(url, body, { timeout: TIMEOUT_MS, headers, signal: stopping });
    if (failure === undefined) {
      failing.delete(url);
      return 'done';
    }
    if (!failing.has(url) && !stopping.aborted)
      log.note(`The webhook at ${hostOf(url)} is tried again later: ${failure}.`);
    failing.add(url);
    return 'failed';
  }

  const signed = openDeliveries<Event>(service, {
    name: 'webhooks',
    describe: ({ data, channel }) => `${data.id} for the webhook at ${hostOf(channel)}`,
    async attempt({ data: event, channel: url }) {
      if (!urlsFor((await standing()).settings, event).has(url)) return 'done';
      // It was made while there was a secret, which may come back.
      if (!key) return 'failed';
      const body = JSON.stringify(event);
      return post(url, body, signedHeaders(key, event.id, body, home.now()));
    },
  });

  /** The one of site.yaml, which the commands tell too. */
  const plain = openDeliveries<{ id: string }>(service, {
    name: 'submission webhooks',
    describe: ({ data }) => `telling the webhook of ${data.id}`,
    async attempt({ data }) {
      const url = webhookOf((await standing()).catalog.site, home.env);
      return url === undefined ? 'done' : post(url, JSON.stringify(data));
    },
  });

  async function checkSettings(): Promise<ServiceSettings> {
    const { settings } = await standing();
    const lacksKey = settings.webhooks.length > 0 && !key;
    if (lacksKey && !hasWarned)
      log.note(
        'Warning: no event is posted to the webhooks of service.yaml until BADGEWRIGHT_WEBHOOK_SECRET is set.',
      );
    hasWarned = lacksKey;
    return settings;
  }

  async function hear(change: Change): Promise<void> {
    const settings = await checkSettings();
    const changed = submissionsIn(change);
    const cases =
      changed.size > 0 ? casesIn(queue.workspace, change.after).filter(({ id }) => changed.has(id)) : [];
    const happenings = [...submissionHappenings(change, cases), ...awardHappenings(change)];
    database.transaction(() => {
      for (const event of recordEvents(service, happenings))
        for (const channel of key ? urlsFor(settings, event) : []) signed.add(event, { channel });
      for (const { id } of webhookOf(change.after.site, home.env) ? cases : []) plain.add({ id }, { id });
    });
  }

  if (home.env.BADGEWRIGHT_WEBHOOK?.trim() && !webhookOf({}, home.env))
    log.note('Warning: BADGEWRIGHT_WEBHOOK is not a web address, so it is told of nothing.');
  checkSettings().catch((error: unknown) => log.fault('the reading of the settings', error));
  queue.onChange(hear);
  return new Hono<Env>();
};
