import type { Table } from '../row.ts';

export const courses: Table = {};
