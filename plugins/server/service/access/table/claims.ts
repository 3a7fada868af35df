import { largestPost } from '../../../../formats/request/answer.ts';
import type { Table } from '../row.ts';

export const claims: Table = {
  'POST /claim': { who: ['anyone'], crossOrigin: true },
  'POST /apply': { who: ['anyone'], crossOrigin: true, body: largestPost },
  'GET /claim/link/:token': { who: ['anyone'] },
  'POST /claim/link/:token': { who: ['anyone'] },
  'GET /apply/link/:token': { who: ['anyone'] },
  'POST /apply/link/:token': { who: ['anyone'] },
  'GET /claim/badges/:slug/badge.png': { who: ['anyone'] },
};
