/** The keys of a badge that say how it is earned. */
import { boolean, commaList, listOf, object, text, type Schema } from './schema.ts';

const rubricItem = object({
  shorthand: 'text',
  required: ['text'],
  properties: {
    text: text('What the reviewer looks for.'),
    required: boolean('The badge cannot be earned without it. Default: true.'),
  },
});

const requirement = object({
  required: ['item', 'type'],
  properties: {
    item: text('The name that the gradebook gives it.'),
    type: text('One of points, letter, pass and complete.'),
    gte: text('At least this.'),
    gt: text('More than this.'),
    eq: text('Exactly this.'),
    lte: text('At most this.'),
    lt: text('Less than this.'),
  },
});

const pathway = object({
  shorthand: 'all',
  description: 'The badges that lead to this one: a list of slugs, or "any" with "of".',
  properties: {
    all: commaList('Slugs of badges that are all needed.'),
    any: commaList('How many of those in "of" are needed; or slugs, of which one is.'),
    of: commaList('Slugs of the badges to choose from.'),
  },
});

export const earningKeys = {
  rubric: listOf(rubricItem, 'What a mentor checks in an application.'),
  classifications: commaList('A mentor needs one of these to review. Never published.'),
  cannedResponses: listOf(text(), 'The only responses that a mentor may give. Never published.'),
  requirements: listOf(requirement, 'Grades that must all hold.'),
  require: pathway,
  requires: { ...pathway, description: 'Another name for "require".' },
} as const satisfies Schema['properties'];
