import type { Table } from '../row.ts';

/** A note or a reply of the greatest length, in any script. */
const WITH_TEXT = 32_768;

export const earners: Table = {
  'GET /me': { who: ['earner'] },
  'GET /me/badges/:slug/badge.png': { who: ['earner'] },
  'GET /me/awards/:id': { who: ['earner'] },
  'POST /me/awards/:id/listing': { who: ['earner'], body: 1024 },
  'GET /me/ask/:kind': { who: ['earner'] },
  'POST /me/ask/:kind': { who: ['earner'], body: WITH_TEXT },
  'POST /me/requests/:id/withdrawal': { who: ['earner'], body: 1024 },
  // The new mailbox may be on another device.
  'GET /me/new-address/:token': { who: ['anyone'] },
  'POST /me/new-address/:token': { who: ['anyone'], body: 1024 },
  'GET /studio/requests': { who: ['admin'] },
  'GET /studio/requests/:id': { who: ['admin'] },
  'POST /studio/requests/:id': { who: ['admin'], body: WITH_TEXT },
};
