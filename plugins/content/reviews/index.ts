/** Mentors, submissions and the rules of a review. */
export { readMentors, type Mentors } from './mentors.ts';
export {
  isApplicant,
  isSameText,
  isWithdrawn,
  meetsRubric,
  mentorFault,
  responseFault,
  rivalsOf,
  stateOf,
  states,
  WITHDRAWN,
  type State,
} from './rules.ts';
export type { FlagKeys, ReviewKeys, SubmissionKeys } from './schemas.ts';
export { readSubmissions, SUBMISSION_FILE, type Review, type Submission } from './submissions.ts';
