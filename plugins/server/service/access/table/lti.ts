import type { Row, Table } from '../row.ts';

/** Canvas puts up to 40 kB into one custom parameter. */
const fromPlatform: Row = { who: ['anyone'], crossOrigin: true, body: 131_072 };

export const lti: Table = {
  'GET /lti/keys': { who: ['anyone'] },
  'GET /lti/canvas.json': { who: ['anyone'] },
  'GET /lti/cartridge.xml': { who: ['anyone'] },
  'GET /studio/platforms': { who: ['admin'] },
  'GET /lti/login': { who: ['anyone'] },
  'POST /lti/login': { who: ['anyone'], crossOrigin: true },
  'GET /lti/launch': { who: ['anyone'] },
  'POST /lti/launch': fromPlatform,
  'POST /lti/window': { who: ['anyone'] },
};
