/** Who may review, what they may say, and what a submission has earned. The commands and `check` share these. */
import { identityMatches, parseHmailto } from '../../formats/identity.ts';
import type { Finding } from '../../storage/index.ts';
import type { Award, Badge } from '../model/catalog.ts';
import { classificationsOf, type Mentors } from './mentors.ts';
import type { Submission } from './submissions.ts';

export const states = ['pending', 'approved', 'rejected', 'flagged'] as const;
export type State = (typeof states)[number];

const comparable = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

export const isSameText = (a: string, b: string): boolean => comparable(a) === comparable(b);

export function isApplicant({ recipient }: { recipient: string }, email: string): boolean {
  const identity = parseHmailto(recipient);
  return identity !== undefined && identityMatches(identity, email);
}

/** Why this person may not review the submission. A badge without classifications is open to every mentor. */
export function mentorFault(mentors: Mentors, email: string, submission: Submission): Finding | undefined {
  if (isApplicant(submission, email)) {
    const message = 'Nobody may review their own submission.';
    return { code: 'own-submission', message, remedy: 'Have another mentor review it.' };
  }
  const held = classificationsOf(mentors, email);
  const { slug, classifications: wanted } = submission.badge;
  if (!held) {
    const remedy = 'Add the address to mentors.yaml, or have a mentor review it.';
    return { code: 'unknown-mentor', message: `${email} is not a mentor.`, remedy };
  }
  if (wanted.length === 0 || wanted.some((one) => held.some((other) => isSameText(one, other))))
    return undefined;
  return {
    code: 'wrong-classification',
    message: `${email} shares no classification with the badge "${slug}".`,
    remedy: `Have a mentor for ${wanted.join(' or ')} review it, or add one of those in mentors.yaml.`,
  };
}

export function responseFault({ slug, cannedResponses }: Badge, response?: string): Finding | undefined {
  if (response === undefined || cannedResponses.length === 0) return undefined;
  if (cannedResponses.some((canned) => isSameText(canned, response))) return undefined;
  return {
    code: 'uncanned-response',
    message: `The badge "${slug}" allows only its canned responses.`,
    remedy: [
      'Use one of these, or none:',
      ...cannedResponses.map((text, index) => `${index + 1}. ${text}`),
    ].join('\n'),
  };
}

export function meetsRubric({ rubric }: Badge, satisfied: string[] = []): boolean {
  const isMet = (text: string): boolean => satisfied.some((each) => isSameText(each, text));
  return rubric.length > 0 && rubric.every(({ text, required }) => !required || isMet(text));
}

/** Once there is an award, its review holds however the rubric or the mentors change. */
export function stateOf(submission: Submission, mentors: Mentors, isAwarded: boolean): State {
  if (submission.flags.some(({ lifted }) => !lifted)) return 'flagged';
  const latest = submission.reviews.at(-1);
  if (!latest) return 'pending';
  if (!latest.approved) return 'rejected';
  const holds = () =>
    meetsRubric(submission.badge, latest.satisfied) && !mentorFault(mentors, latest.mentor, submission);
  return isAwarded || holds() ? 'approved' : 'pending';
}

/** Published when a later review or a flag takes an award back, and how such a revocation is recognised. */
export const WITHDRAWN = 'The approval of this work was withdrawn.';

export const isWithdrawn = (award: Award): boolean => award.revoked?.reason === WITHDRAWN;

/** The applicant's other awards of the badge that are not revoked. */
export function rivalsOf({ id, badge, earner }: Submission, awards: Award[]): Award[] {
  return awards.filter(
    (award) =>
      award.earner === earner && award.badge.slug === badge.slug && award.id !== id && !award.revoked,
  );
}
