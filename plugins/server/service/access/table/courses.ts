import type { Row, Table } from '../row.ts';

const [teacher, student, api]: [Row, Row, Row] = [
  { who: ['teacher'] },
  { who: ['student'] },
  { who: ['api'] },
];
const apiList: Row = { who: ['api'], body: 1_000_000 };

export const courses: Table = {
  'GET /course': { who: ['teacher', 'student'] },
  'POST /course/badges': { ...teacher, body: 65_536 },
  'POST /course/link': teacher,
  'POST /course/roster': teacher,
  'GET /course/delete': teacher,
  'POST /course/delete': teacher,
  'GET /course/badges/:slug': teacher,
  'POST /course/badges/:slug': { ...teacher, body: 65_536 },
  'GET /course/badges/:slug/grades': teacher,
  'POST /course/badges/:slug/grades': { ...teacher, body: 4_000_000 },
  'POST /course/claim': student,
  'POST /course/address': student,
  'GET /course/address/:token': { who: ['anyone'] },
  'POST /course/address/:token': { who: ['anyone'] },
  'GET /studio/courses': { who: ['admin'] },
  'GET /studio/courses/:id/delete': { who: ['admin'] },
  'POST /studio/courses/:id/delete': { who: ['admin'] },
  'GET /api/courses': api,
  'POST /api/courses': api,
  'GET /api/courses/:id': api,
  'PATCH /api/courses/:id': api,
  'DELETE /api/courses/:id': api,
  'GET /api/courses/:id/students': api,
  'POST /api/courses/:id/students': apiList,
  'DELETE /api/courses/:id/students/:student': api,
  'GET /api/courses/:id/grades': api,
  'POST /api/courses/:id/grades': apiList,
  'GET /api/courses/:id/items': api,
  'GET /api/courses/:id/rules': api,
  'PUT /api/badges/:slug/rules': api,
  'GET /api/courses/:id/eligible': api,
  'POST /api/courses/:id/eligible': apiList,
};
