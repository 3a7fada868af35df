/** The JSON API. To add an operation, list it here and give it a row in the table of roles. */
import { once } from '../../../formats/memoize.ts';
import { courseOperations } from '../courses/api.ts';
import { verifyOperations } from '../verifying/api.ts';
import { offerOperations } from '../issuance/api.ts';
import { presentationOperations } from '../presentations/api.ts';
import type { Area } from '../service.ts';
import { openApiDocument } from './openapi.ts';
import { awardOperations } from './operations/awards.ts';
import { badgeOperations } from './operations/badges.ts';
import { claimOperations } from './operations/claims.ts';
import { codeOperations } from './operations/codes.ts';
import { erasureOperations } from './operations/erasures.ts';
import { logOperations, webhookDescriptions } from './operations/log.ts';
import { mentorOperations } from './operations/mentors.ts';
import { reviewOperations } from './operations/reviews.ts';
import { submissionOperations } from './operations/submissions.ts';
import { routesFor } from './routes.ts';

const topics = [
  badgeOperations,
  awardOperations,
  erasureOperations,
  codeOperations,
  claimOperations,
  mentorOperations,
  submissionOperations,
  reviewOperations,
  courseOperations,
  verifyOperations,
  offerOperations,
  presentationOperations,
  logOperations,
];

export const api: Area = (service) => {
  const operations = topics.flatMap((topic) => topic(service));
  const document = once(() => openApiDocument(service.url, operations, webhookDescriptions));
  const app = routesFor(service, operations);
  app.get('/api/openapi.json', (c) => c.json(document()));
  return app;
};
