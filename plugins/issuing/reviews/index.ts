/** Applications and mentors' reviews. */
export { addSubmissions, type Application, type Intake } from './add.ts';
export { addSubmissionsFrom, applicationIn } from './applications.ts';
export { applicantsIn } from './erase.ts';
export { evidencePicture, examineSubmission, type Examination } from './examine.ts';
export { foreseeApplication } from './foresee.ts';
export { listMentors, setMentor } from './mentors.ts';
export { applicationsBy, type OwnApplication } from './own.ts';
export { flagSubmission, liftFlags, reviewSubmission, type Verdict } from './review.ts';
export type { Outcome, Prospect, Settlement } from './settle.ts';
export { listSubmissions, showSubmission, type Detail, type Filter, type Summary } from './summary.ts';
export { postJson, webhookOf } from './webhook.ts';
