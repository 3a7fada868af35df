/** Mentors, submissions and the rules of a review. */
export { classificationsOf, readMentors, type Mentors } from './mentors.ts';
export * from './rules.ts';
export type { FlagKeys, ReviewKeys, SubmissionKeys } from './schemas.ts';
export { readSubmissions, SUBMISSION_FILE, type Review, type Submission } from './submissions.ts';
