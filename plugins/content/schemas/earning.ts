/** The keys of a badge that say how it is earned. */
import type { Schema } from './schema.ts';

const rubricItem = {
  type: 'object',
  shorthand: 'text',
  required: ['text'],
  additionalProperties: false,
  properties: {
    text: { type: 'string', description: 'What the reviewer looks for.' },
    required: { type: 'boolean', description: 'The badge cannot be earned without it. Default: true.' },
  },
} as const satisfies Schema;

const requirement = {
  type: 'object',
  required: ['item', 'type'],
  additionalProperties: false,
  properties: {
    item: { type: 'string', description: 'The name that the gradebook gives it.' },
    type: { type: 'string', description: 'One of points, letter, pass and complete.' },
    gte: { type: 'string', description: 'At least this.' },
    gt: { type: 'string', description: 'More than this.' },
    eq: { type: 'string', description: 'Exactly this.' },
    lte: { type: 'string', description: 'At most this.' },
    lt: { type: 'string', description: 'Less than this.' },
  },
} as const satisfies Schema;

const words = { type: 'array', commas: true, items: { type: 'string' } } as const satisfies Schema;

const pathway = {
  type: 'object',
  shorthand: 'all',
  description: 'The badges that lead to this one: a list of slugs, or "any" with "of".',
  additionalProperties: false,
  properties: {
    all: { ...words, description: 'Slugs of badges that are all needed.' },
    any: { ...words, description: 'How many of those in "of" are needed; or slugs, of which one is.' },
    of: { ...words, description: 'Slugs of the badges to choose from.' },
  },
} as const satisfies Schema;

export const earningKeys = {
  rubric: { type: 'array', items: rubricItem, description: 'What a mentor checks in an application.' },
  classifications: { ...words, description: 'A mentor needs one of these to review. Never published.' },
  cannedResponses: {
    type: 'array',
    items: { type: 'string' },
    description: 'The only responses that a mentor may give. Never published.',
  },
  requirements: { type: 'array', items: requirement, description: 'Grades that must all hold.' },
  require: pathway,
  requires: { ...pathway, description: 'Another name for "require".' },
} as const satisfies Schema['properties'];
