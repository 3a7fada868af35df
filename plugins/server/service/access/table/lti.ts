import type { Table } from '../row.ts';

export const lti: Table = {};
