/** Who may use each route. A route without a row is closed to everyone. */
import type { Table } from '../row.ts';
import { api } from './api.ts';
import { claims } from './claims.ts';
import { courses } from './courses.ts';
import { earners } from './earners.ts';
import { lti } from './lti.ts';
import { studio } from './studio.ts';

export const table: Table = {
  'GET /': { who: ['anyone'] },
  'GET /health': { who: ['anyone'] },
  'GET /theme.css': { who: ['anyone'] },
  'GET /assets/:path{.+}': { who: ['anyone'] },
  'GET /sign-in': { who: ['anyone'] },
  'POST /sign-in': { who: ['anyone'] },
  'GET /sign-in/link/:token': { who: ['anyone'] },
  'POST /sign-in/link/:token': { who: ['anyone'] },
  'GET /sign-in/provider': { who: ['anyone'] },
  'GET /sign-in/callback': { who: ['anyone'] },
  'POST /sign-out': { who: ['anyone'] },
  ...claims,
  ...earners,
  ...studio,
  ...lti,
  ...courses,
  ...api,
};
