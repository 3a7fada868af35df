/** Who has earned a badge by grades or by a pathway. */
export { attemptRules } from './attempts.ts';
export { findEligible, requestsFor, type Eligibility, type Person } from './eligible.ts';
export { readGradebook } from './gradebook.ts';
export { describeRoster } from './notes.ts';
export { readIdRoster } from './roster.ts';
