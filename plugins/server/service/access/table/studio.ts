import { LARGEST_BODY } from '../../../web/index.ts';
import type { Table } from '../row.ts';

export const studio: Table = {
  '/studio/*': { who: ['admin'], body: LARGEST_BODY },
};
