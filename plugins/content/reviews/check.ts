/** Mentors and submissions are checked with the rest of the content but stay out of the catalog, and so out of the site. */
import type { Award, Badge, Site } from '../model/catalog.ts';
import type { Findings } from '../files/findings.ts';
import type { Reading } from '../files/reading.ts';
import { readMentors, type Mentors } from './mentors.ts';
import { isWithdrawn, mentorFault, responseFault, rivalsOf, stateOf } from './rules.ts';
import { readSubmissions, type Submission } from './submissions.ts';

function checkRules(submission: Submission, mentors: Mentors, { problems }: Findings): void {
  for (const { mentor, response, place } of submission.reviews) {
    const uncanned = responseFault(submission.badge, response);
    if (uncanned) problems.add(place.at('response'), uncanned);
    // Other faults of a mentor may only mean that they have left since.
    const fault = mentorFault(mentors, mentor, submission);
    if (fault?.code === 'own-submission') problems.add(place.at('mentor'), fault);
  }
}

/** A killed command, a merge or an edit by hand can leave a submission and its award at odds. */
function checkOutcome(
  submission: Submission,
  mentors: Mentors,
  award: Award | undefined,
  awards: Award[],
  { problems, warnings }: Findings,
): void {
  const { id, reviews, flags } = submission;
  const state = stateOf(submission, mentors, award !== undefined);
  const latest = reviews.at(-1);
  const place = (flags.find(({ lifted }) => !lifted) ?? latest ?? submission).place;
  const again = `Run "badgewright submissions ${state === 'flagged' ? 'flag' : 'review'} ${id}" again`;
  const actions = [{ name: state === 'flagged' ? 'flagSubmission' : 'reviewSubmission', id }];

  if (state !== 'approved' && award && !award.revoked) {
    const message = `The submission is ${state}, but its award still stands.`;
    const remedy = `${again}, which settles the award.`;
    problems.add(place, { code: 'unearned-award', message, remedy, actions });
  } else if (state === 'approved' && (!award || isWithdrawn(award))) {
    if (rivalsOf(submission, awards).length > 0) return;
    const message = 'The submission is approved, but the badge has not been awarded.';
    warnings.add(place, { code: 'missing-award', message, remedy: `${again}, which awards it.`, actions });
  } else if (state === 'pending' && latest) {
    const { code, message, remedy } = mentorFault(mentors, latest.mentor, submission) ?? {
      code: 'unmet-rubric',
      message: 'It does not satisfy every required item of the rubric.',
      remedy: `${again}.`,
    };
    warnings.add(place, { code, message: `This approval does not count. ${message}`, remedy });
  }
}

/**
 * With `awards`, each submission is also held against its award. Give them for a check or a build, and leave them
 * out when loading for an edit (`ledger: false`), since edits are how those complaints are answered.
 */
export function checkReviews(
  site: Site,
  badges: ReadonlyMap<string, Badge | undefined>,
  reading: Reading,
  awards?: Award[],
): void {
  const mentors = readMentors(reading);
  const submissions = readSubmissions(site, badges, reading);
  if (submissions.length === 0) return;
  const byId = new Map(awards?.map((award) => [award.id, award]));
  for (const submission of submissions) {
    checkRules(submission, mentors, reading.findings);
    if (awards) checkOutcome(submission, mentors, byId.get(submission.id), awards, reading.findings);
  }
}
