/** The stored form of mentors and submissions. Issuers' repositories hold these files: only ever add to them. */
import type { FromSchema } from 'json-schema-to-ts';
import type { Schema } from '../schemas/schema.ts';

/** One line of mentors.yaml, whose keys are addresses, with its value put under a known key. */
export const mentorSchema = {
  type: 'object',
  properties: { classifications: { type: 'array', commas: true, items: { type: 'string' } } },
} as const satisfies Schema;

export const submissionSchema = {
  type: 'object',
  description: "An application for a badge. Its folder's name is its id, and that of the award it earns.",
  required: ['badge', 'submitted', 'recipient', 'earner', 'evidence'],
  additionalProperties: false,
  properties: {
    badge: { type: 'string', description: "The badge's slug." },
    submitted: { type: 'string', format: 'date', description: 'When it was added.' },
    recipient: { type: 'string', format: 'recipient', description: "The applicant's hashed address." },
    earner: { type: 'string', format: 'earner', description: "The key of the applicant's address." },
    name: { type: 'string', description: "The applicant's name, published only with the award." },
    listed: { type: 'boolean', description: 'The applicant wants the award listed. Default: false.' },
    evidence: {
      type: 'array',
      description: 'The work.',
      items: {
        type: 'object',
        required: ['reflection'],
        additionalProperties: false,
        properties: {
          url: { type: 'string', format: 'url', description: 'Where the work can be seen.' },
          image: { type: 'string', description: 'A picture beside this file. Never published.' },
          reflection: { type: 'string', description: 'What the applicant says about it.' },
        },
      },
    },
  },
} as const satisfies Schema;

export const reviewSchema = {
  type: 'object',
  description: "A mentor's review of a submission. The latest decides.",
  required: ['mentor', 'at', 'approved'],
  additionalProperties: false,
  properties: {
    mentor: { type: 'string', format: 'mailbox', description: "The mentor's address." },
    at: { type: 'string', format: 'date', description: 'When, such as 2026-05-04T14:30:00Z.' },
    satisfied: {
      type: 'array',
      items: { type: 'string' },
      description: 'The texts of the rubric items that the work satisfies.',
    },
    approved: { type: 'boolean', description: 'They included every item that was required at the time.' },
    response: { type: 'string', description: 'For the applicant. Never published.' },
  },
} as const satisfies Schema;

export const flagSchema = {
  type: 'object',
  description: 'Keeps a submission from earning anything.',
  required: ['at'],
  additionalProperties: false,
  properties: {
    at: { type: 'string', format: 'date', description: 'When it was raised.' },
    reason: { type: 'string', description: 'Why. Never published.' },
    lifted: { type: 'boolean', description: 'It no longer holds.' },
  },
} as const satisfies Schema;

export type SubmissionKeys = FromSchema<typeof submissionSchema>;
export type ReviewKeys = FromSchema<typeof reviewSchema>;
export type FlagKeys = FromSchema<typeof flagSchema>;
