import type { Table } from '../row.ts';

export const claims: Table = {};
