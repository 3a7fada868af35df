/** Reads a course's members by Names and Role Provisioning Services 2.0. */
import { randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { isRegistered, type RegisteredPlatform } from '../../../content/index.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { ask, type Answer } from './ask.ts';
import type { Message, Person } from './launches.ts';
import { fieldsOf, personOf, textOf, type Fields } from './message.ts';
import { serviceOrigins } from './platforms.ts';
import { roleAmong } from './roles.ts';
import { toolKey } from './secrets.ts';

export const ROSTER_SCOPE = 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly';
const MEDIA_TYPE = 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json';

/** Canvas gives 50 members on a page. */
const MOST_PAGES = 400;
const MOST_MEMBERS = 20_000;

export interface Member extends Person {
  /** Undefined for observers and the like. */
  role?: Message['role'];
  /** False for one who is suspended or has left. */
  isActive: boolean;
}

const failure = (why: string): Refusal => new Refusal(502, `roster-${why}`);

function accepted(answer: Answer | undefined): Answer & { json: Fields } {
  if (!answer || answer.status >= 500 || answer.status === 429) throw failure('down');
  if (answer.status >= 400) throw failure('refused');
  return { ...answer, json: fieldsOf(answer.json) };
}

async function accessToken(service: Service, platform: RegisteredPlatform): Promise<string> {
  const { clientId, tokenUrl, tokenAudience = tokenUrl } = platform;
  const { privateKey, publicJwk } = await toolKey(service);
  const iat = Math.floor(service.home.now().getTime() / 1000);
  const claims = { iss: clientId, sub: clientId, aud: tokenAudience, iat, exp: iat + 300, jti: randomUUID() };
  const body = new URLSearchParams({
    grant_type: 'client_credentials',
    client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    client_assertion: await new SignJWT(claims)
      .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: publicJwk.kid })
      .sign(privateKey),
    scope: ROSTER_SCOPE,
  });
  const token = textOf(accepted(await ask(service, tokenUrl, { method: 'POST', body })).json.access_token);
  if (token === undefined) throw failure('unreadable');
  return token;
}

/** RFC 8288. A URL may hold commas, and `rel` several words, with or without quotes. */
function nextIn(header: string | null): string | undefined {
  for (const [, url, parameters = ''] of header?.matchAll(/<([^<>]*)>([^<]*)/g) ?? []) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))/i.exec(parameters) ?? [];
    if ((quoted ?? bare)?.toLowerCase().split(' ').includes('next')) return url;
  }
  return undefined;
}

function memberOf(issuer: string, fields: Fields): Member {
  const subject = textOf(fields.user_id);
  if (subject === undefined) throw failure('unreadable');
  const isActive = (textOf(fields.status) ?? 'Active').toLowerCase() === 'active';
  return { ...personOf(issuer, subject, fields), role: roleAmong(fields.roles), isActive };
}

function ownUrl(platform: RegisteredPlatform, text: string, base?: string): string {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
  if (!url || !serviceOrigins(platform).includes(url.origin)) throw failure('elsewhere');
  return url.href;
}

/** Every member once, or a `Refusal` whose message tells a teacher what to do. Never a part of the roster. */
export async function fetchRoster(
  service: Service,
  { platform: id, roster }: Pick<Message, 'platform' | 'roster'>,
): Promise<Member[]> {
  const platform = (await service.standing()).settings.platforms.find((each) => each.id === id);
  if (!roster || !platform || !isRegistered(platform)) throw new Refusal(409, 'roster-not-offered');
  let url: string | undefined = ownUrl(platform, roster.url);
  const headers = { accept: MEDIA_TYPE, authorization: `Bearer ${await accessToken(service, platform)}` };
  const [members, seen] = [new Map<string, Member>(), new Set<string>()];
  while (url !== undefined) {
    if (seen.has(url) || seen.size === MOST_PAGES) throw failure('endless');
    seen.add(url);
    const page = accepted(await ask(service, url, { headers }));
    if (!Array.isArray(page.json.members)) throw failure('unreadable');
    for (const fields of page.json.members) {
      const member = memberOf(platform.issuer, fieldsOf(fields));
      // Someone who changed sections can be listed for each.
      if (!members.get(member.id)?.isActive) members.set(member.id, member);
    }
    if (members.size > MOST_MEMBERS) throw failure('endless');
    const next = nextIn(page.headers.get('link'));
    url = next === undefined ? undefined : ownUrl(platform, next, url);
  }
  return [...members.values()];
}
