import type { Table } from '../row.ts';

export const studio: Table = {};
