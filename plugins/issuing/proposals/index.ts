/** Awards that someone looks over before they are made: from a list of people, a gradebook or a pathway. */
export { filterOffers, type Column } from './columns.ts';
export { verdicts, type Line, type PlacedProblem, type Verdict } from './lines.ts';
export type { Choices, Proposal } from './proposal.ts';
export { acceptProposal, reviewGrades, reviewProposal, type Review } from './review.ts';
