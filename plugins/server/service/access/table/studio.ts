import { LARGEST_BODY } from '../../../web/index.ts';
import type { Row, Table } from '../row.ts';

/** The pages themselves keep a mentor to their own applications. The body has room for a long response. */
const reviewers: Row = { who: ['mentor', 'admin'], body: 131_072 };

export const studio: Table = {
  '/studio/*': { who: ['admin'], body: LARGEST_BODY },
  'GET /studio/assets/:path{.+}': reviewers,
  'GET /studio/art/:slug/badge.png': reviewers,
  'GET /studio/applications': reviewers,
  'GET /studio/applications/review/:id': reviewers,
  'GET /studio/applications/review/:id/pictures/:number': reviewers,
  'POST /studio/applications/review/:id': reviewers,
  'POST /studio/applications/review/:id/flag': reviewers,
  'POST /studio/applications/review/:id/lift': reviewers,
};
