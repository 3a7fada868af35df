import type { Table } from '../row.ts';

export const api: Table = {};
