/** LTI 1.1 and 1.0: one form, signed with a secret that a teacher can paste. */
import { timingSafeEqual } from 'hono/utils/buffer';
import { isRegistered, type Platform } from '../../../content/index.ts';
import type { PageContext } from '../../web/index.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { browserKeys } from './browser-keys.ts';
import { isCookielessFrame, offerWindow, SECOND_TRY, secondTry } from './frames.ts';
import { launchesOf, verifiedBy, type Message, type Verified } from './launches.ts';
import type { Step } from './lti13.ts';
import { messageOf } from './message.ts';
import { HASHES, signatureOf } from './oauth1.ts';
import { sharedSecret } from './secrets.ts';

/** How far a launch's time may be from ours, either way. */
const WINDOW_MINUTES = 5;
const TICKET_MINUTES = 10;

type Sent = Record<string, string | undefined>;

function messageIn(sent: Sent, { id }: Platform): Message {
  if (sent.lti_message_type !== 'basic-lti-launch-request' || !/^LTI-1p[012]$/.test(sent.lti_version ?? ''))
    throw new Refusal(400, 'lti-message-type');
  const custom = Object.entries(sent).filter(([name]) => name.startsWith('custom_'));
  return messageOf({
    platform: id,
    issuer: id,
    user: {
      sub: sent.user_id,
      name: sent.lis_person_name_full,
      given_name: sent.lis_person_name_given,
      family_name: sent.lis_person_name_family,
      email: sent.lis_person_contact_email_primary,
    },
    roles: sent.roles?.split(','),
    context: { id: sent.context_id, title: sent.context_title, label: sent.context_label },
    resourceLink: { id: sent.resource_link_id, title: sent.resource_link_title },
    custom: Object.fromEntries(custom.map(([name, value]) => [name.slice('custom_'.length), value])),
  });
}

export function lti11(service: Service): { launch: Step; inWindow: Step } {
  const { url, home, standing } = service;
  const [launches, keys] = [launchesOf(service), browserKeys(url)];
  // A launch from the window's far end stays good for twice its width.
  const nonces = service.tokens('lti nonce', 2 * WINDOW_MINUTES + 1);
  const tickets = service.tokens<Verified>('lti window', TICKET_MINUTES);

  const platformOf = async (key: string): Promise<Platform | undefined> =>
    (await standing()).settings.platforms.find((each) => each.id === key && !isRegistered(each));

  async function verify(c: PageContext, body: URLSearchParams): Promise<[Platform, Message]> {
    const { pathname, searchParams } = new URL(c.req.url);
    searchParams.delete(SECOND_TRY);
    const parameters = [...searchParams, ...body];
    const sent: Sent = Object.fromEntries(parameters);
    const { oauth_consumer_key: key, oauth_signature: signature, oauth_nonce: nonce } = sent;
    if (!key || !signature || !nonce) throw new Refusal(400, 'lti-unsigned');
    const [platform, hash] = [await platformOf(key), HASHES.get(sent.oauth_signature_method ?? '')];
    if (!platform) throw new Refusal(401, 'lti-consumer-key');
    if (!hash || (sent.oauth_version ?? '1.0') !== '1.0') throw new Refusal(400, 'lti-signature-method');

    const secret = await sharedSecret(service, platform);
    const isSigned = (signed: [string, string][]): Promise<boolean> =>
      timingSafeEqual(signatureOf(url + pathname.slice(1), signed, secret, hash), signature);
    // Canvas copies the URL's query into the form, and signs it once.
    const isCopied = [...searchParams].every(([name, value]) => body.getAll(name).includes(value));
    if (!(await isSigned(parameters)) && !(isCopied && (await isSigned([...body]))))
      throw new Refusal(401, 'lti-secret');

    const age = home.now().getTime() - Number(sent.oauth_timestamp) * 1000;
    if (!(Math.abs(age) <= WINDOW_MINUTES * 60_000)) throw new Refusal(401, 'lti-clock');
    if (!nonces.isFresh(`${key} ${nonce}`)) throw new Refusal(401, 'lti-spent');
    const roles = body.getAll('roles').join();
    return [platform, messageIn({ ...sent, roles }, platform)];
  }

  const launch: Step = async (c, body) => {
    const isCookieless = isCookielessFrame(c, keys);
    const again = isCookieless && secondTry(c, keys);
    if (again) return again;
    const [platform, message] = await verify(c, body);
    if (!isCookieless) return launches.begin(c, verifiedBy(platform, message));
    const earner = message.user.email && (await standing()).earnerOf(message.user.email);
    const ticket = tickets.issue(verifiedBy(platform, message), { earner });
    return offerWindow(c, [platform], '/lti/window', { ticket });
  };

  const inWindow: Step = async (c, body) => {
    const held = tickets.spend(body.get('ticket') ?? undefined);
    if (!held) throw new Refusal(401, 'lti-spent');
    return launches.begin(c, held);
  };

  return { launch, inWindow };
}
