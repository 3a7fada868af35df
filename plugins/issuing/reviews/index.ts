/** Applications and mentors' reviews. */
export { addSubmissions, type Application, type Intake } from './add.ts';
export { readApplications, type Inbox } from './applications.ts';
export { flagSubmission, liftFlags } from './flag.ts';
export { findCase, openReviewQueue, refuse } from './open.ts';
export { reviewSubmission } from './review.ts';
export type { Outcome, Settlement } from './settle.ts';
export { detail, select, summarise, type Detail } from './summary.ts';
export { announce } from './webhook.ts';
