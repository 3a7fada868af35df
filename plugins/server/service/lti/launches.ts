/** Who came from which course. A launch's id stands in each link, so two tabs never mix, and needs the browser's key. */
import { randomUUID } from 'node:crypto';
import { isRegistered, type Platform } from '../../../content/index.ts';
import type { PageContext } from '../../web/index.ts';
import { Refusal } from '../refusal.ts';
import { perService, type Service } from '../service.ts';
import { within } from '../timers.ts';
import { browserKeys } from './browser-keys.ts';

const MINUTES = 4 * 60;
/** A slow remote must not hold up a class. A POST can award, so it waits longer. */
const patienceFor = (c: PageContext): number => (c.req.method === 'POST' ? 5000 : 1500);

/** The requests for which the remote was asked. */
const refreshed = new WeakSet<PageContext>();

export interface Person {
  /** Unique within the platform, and the same in a launch and in a roster. */
  id: string;
  name?: string;
  /** The platform's word alone: nobody proved it to us. */
  email?: string;
}

/** What a platform said, once its signature was checked. */
export interface Message {
  role: 'teacher' | 'student';
  /** Its id in service.yaml. */
  platform: string;
  /** Only in LTI 1.3. */
  deployment?: string;
  /** The id is the platform's own, so the deployments of one platform share their courses. */
  context: { id: string; title?: string };
  resourceLink: { id: string; title?: string };
  user: Person;
  /** Without the `custom_` of LTI 1.1. */
  custom: Record<string, string | undefined>;
  /** Where the platform offers Names and Roles. */
  roster?: { url: string };
}

export interface Launch extends Message {
  /** The query parameter `launch` of every link and form's action. Alone it opens nothing. */
  id: string;
  /** The slugs that service.yaml allows to the platform now. */
  badges: string[];
}

/** A message, and what the trust in it rests on. When that changes in the settings, the launch ends. */
export interface Verified {
  message: Message;
  trust: string;
}

export interface Launches {
  of: (c: PageContext) => Promise<Launch | undefined>;
  begin: (c: PageContext, verified: Verified) => Promise<Response>;
}

/** A path, with or without a query, for a link, a form's action or a redirect that stays in the launch. */
export const inLaunch = ({ id }: Pick<Launch, 'id'>, path: string): string =>
  `${path}${path.includes('?') ? '&' : '?'}launch=${id}`;

const trustIn = (platform: Platform, { deployment = '' }: Message): string =>
  JSON.stringify(
    isRegistered(platform)
      ? [platform.issuer, platform.clientId, platform.deployments.includes(deployment)]
      : (platform.secretVersion ?? 1),
  );

export const verifiedBy = (platform: Platform, message: Message): Verified => ({
  message,
  trust: trustIn(platform, message),
});

type Listener = (message: Message) => Promise<void>;

/** Each hears of a launch once, before its first page. Unlike that page's GET, a launch cannot be repeated. */
export const launchListeners = perService((): Listener[] => []);

export function launchesOf(service: Service): Launches {
  const { url, tokens, standing, queue } = service;
  const [kept, keys] = [tokens<Verified>('launch', MINUTES), browserKeys(url)];

  /** Undefined once the settings no longer bear the message out. */
  async function platformOf(c: PageContext, { message, trust }: Verified): Promise<Platform | undefined> {
    // Someone may have pushed the end of this platform, or of a badge for it, a moment ago.
    if (!refreshed.has(c) && !queue.trouble()) await within(patienceFor(c), queue.refresh());
    refreshed.add(c);
    const { platforms } = (await standing()).settings;
    return platforms.find((each) => each.id === message.platform && trustIn(each, message) === trust);
  }

  return {
    async of(c) {
      const id = c.req.query('launch');
      const found = id && keys.all(c).flatMap((key) => kept.peek(`${id} ${key}`) ?? [])[0];
      if (!found) return undefined;
      const platform = await platformOf(c, found);
      return platform && { ...found.message, id, badges: platform.badges };
    },
    async begin(c, verified) {
      if (!(await platformOf(c, verified))) throw new Refusal(401, 'lti-spent');
      const [id, { email }] = [randomUUID(), verified.message.user];
      const earner = email && (await standing()).earnerOf(email);
      for (const listener of launchListeners(service)) await listener(verified.message);
      kept.keep(`${id} ${keys.give(c)}`, verified, { earner });
      return c.redirect(inLaunch({ id }, '/course'), 303);
    },
  };
}
