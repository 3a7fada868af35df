/** Applications and mentors' reviews. */
export { addSubmissions, type Application, type Intake } from './add.ts';
export { addSubmissionsFrom } from './applications.ts';
export { flagSubmission, liftFlags, reviewSubmission, type Verdict } from './review.ts';
export type { Outcome, Settlement } from './settle.ts';
export { listSubmissions, showSubmission, type Detail, type Summary } from './summary.ts';
