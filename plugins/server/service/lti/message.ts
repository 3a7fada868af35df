/** Reads what both versions of LTI say alike. A platform may leave out, blank or mistype any of it. */
import { parseMailbox } from '../../../content/values/index.ts';
import { isObject } from '../../../formats/json.ts';
import { Refusal } from '../refusal.ts';
import type { Message, Person } from './launches.ts';
import { roleAmong } from './roles.ts';

export type Fields = Record<string, unknown>;

export const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {});

/** Some platforms send an id as a number. */
export const textOf = (value: unknown): string | undefined =>
  ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;

/** `fields` have the names of OpenID Connect, as a launch and a roster do. */
export function personOf(issuer: string, subject: string, fields: Fields): Person {
  const parts = [fields.given_name, fields.family_name].flatMap((part) => textOf(part) ?? []);
  const name = textOf(fields.name) ?? textOf(parts.join(' '));
  return {
    id: `${issuer} ${subject}`,
    // Where a user has no name, Canvas gives their email address, and a name may be published.
    name: name?.includes('@') ? undefined : name,
    email: parseMailbox(textOf(fields.email) ?? '')?.email,
  };
}

function required(value: unknown, what: 'user' | 'course' | 'link'): string {
  const text = textOf(value);
  if (text === undefined) throw new Refusal(400, `lti-missing-${what}`);
  return text;
}

interface Said extends Pick<Message, 'platform' | 'deployment' | 'roster'> {
  issuer: string;
  user: Fields;
  roles: unknown;
  context: Fields;
  resourceLink: Fields;
  custom: Fields;
}

export function messageOf({ issuer, user, roles, context, resourceLink, custom, ...rest }: Said): Message {
  const [subject, course] = [required(user.sub, 'user'), required(context.id, 'course')];
  const role = roleAmong(roles);
  if (!role) throw new Refusal(403, 'lti-role');
  return {
    ...rest,
    role,
    user: personOf(issuer, subject, user),
    context: { id: course, title: textOf(context.title) ?? textOf(context.label) },
    resourceLink: { id: required(resourceLink.id, 'link'), title: textOf(resourceLink.title) },
    custom: Object.fromEntries(Object.entries(custom).map(([name, value]) => [name, textOf(value)])),
  };
}
