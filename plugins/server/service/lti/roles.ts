/** Only a role in the course counts: someone who teaches at the institution may be a learner here. */
import type { Message } from './launches.ts';

const CONTEXT_ROLES = [
  // LTI 1.3: `membership#Instructor`, and a sub-role as `membership/Instructor#TeachingAssistant`.
  /^https?:\/\/purl\.imsglobal\.org\/vocab\/lis\/v2\/membership(?:#(\w+)|\/(\w+)#\w+)$/i,
  // LTI 1.1, and short names: `Instructor/GuestInstructor`.
  /^(?:urn:lti:role:ims\/lis\/)?(\w+)(?:\/\w+)?$/i,
];

const TEACHING = ['instructor', 'teachingassistant'];

/** Canvas has sent this for an observer. Someone who does learn here also has the plain role. */
const OBSERVING = /NonCreditLearner$/i;

const principalOf = (role: string): string | undefined =>
  CONTEXT_ROLES.flatMap((pattern) => pattern.exec(role)?.slice(1) ?? [])
    .find(Boolean)
    ?.toLowerCase();

/** Undefined for observers, designers and administrators, who neither grade nor earn. */
export function roleAmong(roles: unknown): Message['role'] | undefined {
  const texts = [roles].flat().flatMap((role) => (typeof role === 'string' ? role.trim() : []));
  const held = texts.filter((role) => !OBSERVING.test(role)).flatMap((role) => principalOf(role) ?? []);
  if (held.some((role) => TEACHING.includes(role))) return 'teacher';
  return held.includes('learner') ? 'student' : undefined;
}
