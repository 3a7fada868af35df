/** The stored form of mentors and submissions. Issuers' repositories hold these files: only ever add to them. */
import type { FromSchema } from 'json-schema-to-ts';
import { boolean, commaList, listOf, object, text, type Schema } from '../schemas/schema.ts';

/** One line of mentors.yaml, whose keys are addresses, with its value put under a known key. */
export const mentorSchema = {
  type: 'object',
  properties: { classifications: commaList() },
} as const satisfies Schema;

export const submissionSchema = object({
  description: "An application for a badge. Its folder's name is its id, and that of the award it earns.",
  required: ['badge', 'submitted', 'recipient', 'earner', 'evidence'],
  properties: {
    badge: text("The badge's slug."),
    submitted: text('When it was added.', 'date'),
    recipient: text("The applicant's hashed address.", 'recipient'),
    earner: text("The key of the applicant's address.", 'earner'),
    name: text("The applicant's name, published only with the award."),
    listed: boolean('The applicant wants the award listed. Default: false.'),
    evidence: {
      type: 'array',
      description: 'The work.',
      items: object({
        required: ['reflection'],
        properties: {
          url: text('Where the work can be seen.', 'url'),
          image: text('A picture beside this file. Never published.'),
          reflection: text('What the applicant says about it.'),
        },
      }),
    },
  },
});

export const reviewSchema = object({
  description: "A mentor's review of a submission. The latest decides.",
  required: ['mentor', 'at', 'approved'],
  properties: {
    mentor: text("The mentor's address.", 'mailbox'),
    at: text('When, such as 2026-05-04T14:30:00Z.', 'date'),
    satisfied: listOf(text(), 'The texts of the rubric items that the work satisfies.'),
    approved: boolean('They included every item that was required at the time.'),
    response: text('For the applicant. Never published.'),
  },
});

export const flagSchema = object({
  description: 'Keeps a submission from earning anything.',
  required: ['at'],
  properties: {
    at: text('When it was raised.', 'date'),
    reason: text('Why. Never published.'),
    lifted: boolean('It no longer holds.'),
  },
});

export type SubmissionKeys = FromSchema<typeof submissionSchema>;
export type ReviewKeys = FromSchema<typeof reviewSchema>;
export type FlagKeys = FromSchema<typeof flagSchema>;
