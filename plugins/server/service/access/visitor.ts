/** Says who asks, and in which roles. */
import { getConnInfo } from '@hono/node-server/conninfo';
import { timingSafeEqual } from 'hono/utils/buffer';
import ipaddr from 'ipaddr.js';
import { classificationsOf } from '../../../content/reviews/index.ts';
import type { PageContext, Role, Visitor } from '../../web/index.ts';
import { launchesOf } from '../lti/launches.ts';
import type { Service } from '../service.ts';
import { sessionsOf } from './sessions.ts';

function clientOf(c: PageContext, isBehindProxy: boolean): string {
  // Our proxy wrote the last entry; a client can make up the others.
  const forwarded = isBehindProxy ? c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim() : undefined;
  const text = forwarded ?? getConnInfo(c).remote.address ?? '';
  if (!ipaddr.isValid(text)) return '';
  const address = ipaddr.process(text);
  // One subscriber has a whole /64.
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString();
}

export function identifier(service: Service, isBehindProxy: boolean): (c: PageContext) => Promise<Visitor> {
  const [sessions, launches] = [sessionsOf(service), launchesOf(service)];
  const apiToken = service.home.env.BADGEWRIGHT_API_TOKEN?.trim();

  async function rolesOf(email: string): Promise<Role[]> {
    const { settings, mentors } = await service.standing();
    const held = { mentor: classificationsOf(mentors, email), admin: settings.admins.includes(email) };
    return ['earner', ...(['mentor', 'admin'] as const).filter((role) => held[role])];
  }

  return async (c) => {
    const email = sessions.emailOf(c);
    const roles: Role[] = ['anyone', ...(email === undefined ? [] : await rolesOf(email))];
    const launch = await launches.of(c);
    if (launch) roles.push(launch.role);
    const bearer = /^Bearer +(.+)/i.exec(c.req.header('authorization') ?? '')?.[1];
    if (apiToken && bearer && (await timingSafeEqual(bearer, apiToken))) roles.push('api');
    return { client: clientOf(c, isBehindProxy), email, roles };
  };
}
