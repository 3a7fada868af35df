import type { Table } from '../row.ts';

export const earners: Table = {};
