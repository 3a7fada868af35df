/** Every schema that content is checked against. scripts/schemas.js compiles a validator for each, by its name here. */
import { flagSchema, mentorSchema, reviewSchema, submissionSchema } from '../reviews/schemas.ts';
import { entrySchema, listSchema } from './awards.ts';
import { badgeSchema, translationSchema } from './badge.ts';
import { codeSchema } from './codes.ts';
import { endorsementSchema } from './endorsement.ts';
import { keysSchema } from './keys.ts';
import { pageSchema } from './page.ts';
import { siteSchema } from './site.ts';

export const contentSchemas = {
  site: siteSchema,
  badge: badgeSchema,
  translation: translationSchema,
  list: listSchema,
  entry: entrySchema,
  code: codeSchema,
  endorsement: endorsementSchema,
  keys: keysSchema,
  page: pageSchema,
  mentor: mentorSchema,
  submission: submissionSchema,
  review: reviewSchema,
  flag: flagSchema,
};
